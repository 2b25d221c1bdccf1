package io.gridbrace.internal.portfolio;

import io.gridbrace.internal.region.Task;
import io.gridbrace.internal.run.PortfolioSteps;
import io.gridbrace.internal.search.lifecycle.Allocation;
import io.gridbrace.internal.search.lifecycle.Frontier;
import io.gridbrace.internal.storage.ResultFolder;
import java.io.IOException;

/**
 * Makes a feeder's result at its share of a portfolio.
 *
 * @param frontier the folder of its {@link FrontierTask}
 */
record FundingTask(String frontier, Allocation allocation) implements Task {
  @Override
  public Done carryOut(Site site) throws IOException {
    ResultFolder folder = site.folder();
    Frontier traced = PortfolioSteps.frontier(folder.storage(), folder.at(frontier));
    return Done.of(site.step(folder).fund(traced, allocation));
  }
}
