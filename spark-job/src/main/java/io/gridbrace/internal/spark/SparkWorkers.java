package io.gridbrace.internal.spark;

import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.Tools;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.solver.SolverChoice;
import io.gridbrace.internal.solver.Solvers;
import io.gridbrace.internal.study.Risk;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.spark.broadcast.Broadcast;

/** Runs a study's jobs on Spark's executors. The study and each job are broadcast once. */
public final class SparkWorkers implements Workers {
  private final Cluster cluster;
  private final String label;
  private final Workbench bench;
  private final String study = UUID.randomUUID().toString();
  private final Broadcast<Risk> risk;
  private final Set<String> solvers = new ConcurrentSkipListSet<>();

  /** The label heads the description of each job in Spark's UI. */
  public SparkWorkers(Cluster cluster, String label, Risk risk, Tools tools) {
    this.cluster = cluster;
    this.label = label;
    this.solvers.add(Solvers.open(tools.solver()).name());
    this.bench = new Workbench(risk, tools);
    this.risk = cluster.broadcast(risk);
    Benches.share(study, bench);
  }

  /**
   * The solvers that these workers have used, joined by "+". Under {@code auto} each JVM takes the
   * best that it has, since a licence is often given to the executors alone, or to the driver
   * alone.
   */
  public static String solvers(Workers workers) {
    return workers instanceof SparkWorkers spark
        ? String.join("+", spark.solvers)
        : Solvers.open(workers.bench().tools().solver()).name();
  }

  @Override
  public Workbench bench() {
    return bench;
  }

  @Override
  public <I, R> Batch<I, R> send(Job<I, R> job) {
    Broadcast<Job<I, R>> sent = cluster.broadcast(job);
    Work<I, R> work = new JobWork<>(study, risk, bench.tools(), sent);
    Dealer dealer = new Dealer();
    return new Batch<>() {
      @Override
      @SuppressWarnings("unchecked") // The replies hold only results of this job.
      public List<R> run(String description, List<I> items) {
        if (items.isEmpty()) {
          return List.of();
        }
        List<Parcel> parcels = Dealer.deal(items, dealer.partitions(items.size(), cluster.cores()));
        List<Reply> replies = cluster.run(label + ": " + description, work, parcels);
        dealer.took(items.size(), replies.stream().mapToLong(Reply::nanos).sum());
        replies.forEach(reply -> solvers.add(reply.solver()));
        return (List<R>) Dealer.gather(replies, items.size());
      }

      @Override
      public void close() {
        cluster.release(sent);
      }
    };
  }

  @Override
  public void close() {
    Benches.forget(study);
    cluster.release(risk);
  }

  private static final class JobWork<I, R> extends Work<I, R> {
    private static final long serialVersionUID = 1;

    private final String study;
    private final Broadcast<Risk> risk;
    private final Tools.Engine engine;
    private final SolverChoice solver;
    private final Broadcast<Job<I, R>> job;

    JobWork(String study, Broadcast<Risk> risk, Tools tools, Broadcast<Job<I, R>> job) {
      this.study = study;
      this.risk = risk;
      this.engine = tools.engine();
      this.solver = tools.solver();
      this.job = job;
    }

    @Override
    protected R run(I item) {
      return job.value()
          .run(
              Benches.of(study, () -> new Workbench(risk.value(), new Tools(engine, solver))),
              item);
    }

    @Override
    protected String solver() {
      return Solvers.open(solver).name();
    }
  }
}
