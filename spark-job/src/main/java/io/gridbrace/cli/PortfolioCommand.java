package io.gridbrace.cli;

import io.gridbrace.internal.portfolio.Funder;
import io.gridbrace.internal.portfolio.Portfolio;
import io.gridbrace.internal.portfolio.PortfolioReader;
import io.gridbrace.internal.portfolio.PortfolioTypes;
import io.gridbrace.internal.region.RegionRunner;
import io.gridbrace.internal.region.RunOrder;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.report.PortfolioResults;
import io.gridbrace.internal.report.answer.Provenance;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.Tools;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "portfolio", description = "Share one budget among many feeders, year by year.")
final class PortfolioCommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  @Parameters(paramLabel = "FILE", description = "A portfolio file.")
  private String location = "";

  @Mixin private SettingOptions settings = new SettingOptions();
  @Mixin private OutputOptions out = new OutputOptions();
  @Mixin private RunOptions options = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Session session = Objects.requireNonNull(main).session();
    Consumer<String> notes = session.terminal()::note;
    Portfolio portfolio = PortfolioReader.read(session.inputs(), location, settings.overrides);
    String hash = session.inputs().hash(location);
    RunOrder order = portfolio.preview(session.storage());
    RegionRun run = new RegionRun(session, out, options, portfolio, PortfolioResults.FILES);
    RegionRunner runner =
        run.begin(
            new Tools(options.engine, options.solver, EffortLimits.PORTFOLIO),
            PortfolioTypes.class);
    Funder.Funded funded =
        new Funder(portfolio, order, runner, session.storage(), out.folder, notes)
            .run()
            .orElse(null);
    if (funded == null) {
      return run.stopped();
    }
    Provenance provenance = RunRow.provenance("portfolio", hash, funded.rows());
    return run.ended(
        "portfolio", PortfolioResults.of(funded.programme(), provenance), funded.rows());
  }
}
