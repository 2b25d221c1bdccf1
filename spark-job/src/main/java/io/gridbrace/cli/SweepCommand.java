package io.gridbrace.cli;

import io.gridbrace.internal.region.RunOrder;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.sweep.Sweep;
import io.gridbrace.internal.sweep.SweepReader;
import io.gridbrace.internal.sweep.SweepResults;
import io.gridbrace.internal.sweep.SweepTypes;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "sweep", description = "Plan many feeders under many hazards and settings.")
final class SweepCommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  @Parameters(paramLabel = "SWEEP", description = "A sweep file.")
  private String location = "";

  @Mixin private SettingOptions settings = new SettingOptions();
  @Mixin private OutputOptions out = new OutputOptions();

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "Also simulate each run's plan over N years.")
  private @Nullable Integer years;

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Session session = Objects.requireNonNull(main).session();
    Sweep sweep = SweepReader.read(session.inputs(), location, settings.overrides, years);
    String hash = session.inputs().hash(location);
    RegionRun run = new RegionRun(session, out, options, sweep, SweepResults.FILES);
    RunOrder schedule = sweep.order(session.storage());
    List<RunRow> rows =
        run.begin(options.tools(), SweepTypes.class).run(sweep::request, schedule).orElse(null);
    return rows == null
        ? run.stopped()
        : run.ended(
            "sweep", SweepResults.of(sweep, RunRow.provenance("sweep", hash, rows), rows), rows);
  }
}
