package io.gridbrace.internal.solver;

import io.gridbrace.internal.study.InputException;
import java.time.Duration;

/**
 * What to tell a user who cannot have Gurobi. Gurobi's own messages are never passed on, as they
 * can quote the licence's identifiers and servers.
 */
final class GurobiAdvice {
  private static final String OR_ELSE = " Or use --solver scip, which needs no licence.";

  private GurobiAdvice() {}

  static InputException noJar() {
    return new InputException(
        "--solver gurobi: Gurobi's jar is not on the class path; Gridbrace may not ship it. Set"
            + " GUROBI_JAR to the jar of Gurobi 11 or later ($GUROBI_HOME/lib/gurobi.jar, or"
            + " com.gurobi:gurobi from Maven), or give it to spark-submit with --jars."
            + OR_ELSE);
  }

  static InputException noNatives() {
    return new InputException(
        "--solver gurobi: Gurobi's jar was found, but not its native libraries. Use the full jar"
            + " (com.gurobi:gurobi, without the classifier core), or add $GUROBI_HOME/lib to"
            + " LD_LIBRARY_PATH on every machine."
            + OR_ELSE);
  }

  static InputException noLicence(int code) {
    return new InputException(
        "--solver gurobi: Gurobi has no usable licence here (its error "
            + code
            + "). Set GRB_LICENSE_FILE to a valid gurobi.lic on every machine, or put that file in"
            + " the home folder. gurobi_cl --license shows the details."
            + OR_ELSE);
  }

  static SolverException queueTooLong(Duration waited) {
    return new SolverException(
        "--solver gurobi: the Compute Server did not take the job within "
            + waited.toSeconds()
            + " seconds. Try again when it is less busy, or raise GRIDBRACE_GUROBI_QUEUE_SECONDS."
            + OR_ELSE);
  }

  static SolverException unavailable(int code) {
    return new SolverException(
        "--solver gurobi: Gurobi's server cannot be reached, or has no token free (its error "
            + code
            + "). Try again later, or raise GRIDBRACE_GUROBI_QUEUE_SECONDS to wait longer."
            + OR_ELSE);
  }

  static SolverException failedTwice(int firstCode, int secondCode) {
    return new SolverException(
        "Gurobi stopped a solve with its error %s, and with %s in a second environment. Look the"
                .formatted(firstCode, secondCode)
            + " numbers up under Error Codes in Gurobi's reference."
            + OR_ELSE);
  }

  static InputException smallLicence() {
    return new InputException(
        "--solver gurobi: this Gurobi licence is limited to small models, and a recovery has"
            + " thousands of variables. Set GRB_LICENSE_FILE to a full licence."
            + OR_ELSE);
  }
}
