package io.gridbrace.cli;

import io.gridbrace.internal.region.RegionFolder;
import io.gridbrace.internal.region.RegionRunner;
import io.gridbrace.internal.region.RegionTypes;
import io.gridbrace.internal.region.RunContext;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.region.Runs;
import io.gridbrace.internal.report.ResultFiles;
import io.gridbrace.internal.spark.Cluster;
import io.gridbrace.internal.spark.Master;
import io.gridbrace.internal.storage.Lease;
import io.gridbrace.internal.work.Durations;
import io.gridbrace.internal.work.Tools;
import java.io.IOException;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** The steps that regional commands share, before their runs and after. */
final class RegionRun {
  private final Session session;
  private final OutputOptions out;
  private final RunOptions options;
  private final Runs runs;
  private final Lease.Claim claim;
  private final RegionFolder folder;

  /** Takes the output folder, in which these files must be free, and starts Spark. */
  RegionRun(Session session, OutputOptions out, RunOptions options, Runs runs, List<String> results)
      throws IOException {
    this.session = session;
    this.out = out;
    this.options = options;
    this.runs = runs;
    session.terminal().warn(runs.region().warnings());
    Master master = Master.of(options.master);
    session.chooseSolver(options);
    claim = session.claim(out);
    folder = RegionFolder.open(session.storage(), out.folder, claim, session.inputs(), results);
    session.startSpark(master, runs.region().name());
  }

  /** Waits for Spark, and takes the earlier summary away. */
  RegionRunner begin(Tools tools, Class<? extends KryoRegistrator> tasks) throws IOException {
    Cluster cluster = session.cluster().sending(List.of(RegionTypes.class, tasks));
    RunContext context =
        RunContext.of(claim, session.storage(), tools, VersionProvider.build(), options.fresh);
    folder.begin(runs);
    session.stopOnSignal();
    return new RegionRunner(
        cluster, session.storage(), context, session.terminal()::note, session::stopRequested);
  }

  int stopped() {
    session
        .terminal()
        .note("Stopped early, so there is no summary yet. The same command carries on.");
    return Main.FAILED;
  }

  /** Publishes and shows a result, and gives the exit status. */
  int ended(String command, ResultFiles result, List<RunRow> rows) throws IOException {
    Terminal terminal = session.terminal();
    folder.publish(command, runs, rows, result.files(), terminal::note);
    terminal.result(result.summary(), result.warnings());
    terminal.note("Wrote " + out.folder + " in " + Durations.of(session.seconds()) + ".");
    return rows.stream().allMatch(RunRow::ok) ? Main.DONE : Main.SOME_RUNS_FAILED;
  }
}
