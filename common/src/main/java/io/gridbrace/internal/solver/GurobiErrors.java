package io.gridbrace.internal.solver;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the errors that may pass from those that a user must mend. */
final class GurobiErrors {
  private static final Set<Integer> PASSING =
      Set.of(GRB.Error.NETWORK, GRB.Error.CLOUD, GRB.Error.CSWORKER);

  /** A busy or unreachable licence has the code of a missing one, so only the words tell. */
  private static final Pattern BUSY =
      Pattern.compile(
          "tokens currently in use|connect to token server|another gurobi process",
          Pattern.CASE_INSENSITIVE);

  private GurobiErrors() {}

  static boolean mayPass(GRBException error) {
    return PASSING.contains(error.getErrorCode())
        || BUSY.matcher(String.valueOf(error.getMessage())).find();
  }

  /** What to report where an environment could not be had. */
  static RuntimeException refusal(GRBException error, GurobiQuota quota) {
    if (error.getErrorCode() == GRB.Error.JOB_REJECTED) {
      return GurobiAdvice.queueTooLong(quota.queueTimeout());
    }
    if (error.getErrorCode() == GRB.Error.SIZE_LIMIT_EXCEEDED) {
      return GurobiAdvice.smallLicence();
    }
    return mayPass(error)
        ? GurobiAdvice.unavailable(error.getErrorCode())
        : GurobiAdvice.noLicence(error.getErrorCode());
  }
}
