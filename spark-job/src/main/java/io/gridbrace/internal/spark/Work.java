package io.gridbrace.internal.spark;

import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.study.InputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/**
 * What an executor does with each item. Its fields travel with every Spark job, so they are few:
 * names and broadcasts. It is a class because Spark reads a lambda's bytecode again for each job.
 */
public abstract class Work<I, R> extends AbstractFunction2<TaskContext, Iterator<Object>, Object>
    implements Serializable {
  private static final long serialVersionUID = 1;

  protected abstract R run(I item);

  /** The solver that this JVM uses for the work. */
  protected abstract String solver();

  @Override
  public final Object apply(TaskContext task, Iterator<Object> partition) {
    Reply reply = reply(task, (Parcel) partition.next());
    if (SolverPlugin.isEnding()) {
      // Its solvers and stores may have closed under it. Spark runs the task again elsewhere.
      throw new IllegalStateException("The executor is shutting down");
    }
    return reply;
  }

  @SuppressWarnings("unchecked") // Cluster.run packs only items of this work.
  private Reply reply(TaskContext task, Parcel parcel) {
    long start = System.nanoTime();
    List<R> results = new ArrayList<>();
    try {
      for (Object item : parcel.items()) {
        task.killTaskIfInterrupted();
        results.add(run((I) item));
      }
      return new Reply(results, System.nanoTime() - start, solver(), null, false);
    } catch (InputException | SolverException e) {
      // Spark would try these again in vain, and then bury the message in a stack trace.
      return new Reply(List.of(), 0, "", e.getMessage(), e instanceof InputException);
    }
  }
}
