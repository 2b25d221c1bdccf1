package io.gridbrace.internal.spark;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridbrace.internal.assessment.Workbench;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** This JVM's workbench for each study, so that its caches last from one batch to the next. */
final class Benches {
  /** Executors are not told when a study ends, so its bench goes when it is no longer used. */
  private static final Cache<String, Workbench> EXECUTORS =
      Caffeine.newBuilder()
          .maximumSize(16)
          .expireAfterAccess(Duration.ofMinutes(10))
          .executor(Runnable::run)
          .build();

  /** In local mode the tasks find the driver's own benches here. */
  private static final Map<String, Workbench> DRIVERS = new ConcurrentHashMap<>();

  private Benches() {}

  static void share(String study, Workbench bench) {
    DRIVERS.put(study, bench);
  }

  static void forget(String study) {
    DRIVERS.remove(study);
  }

  static Workbench of(String study, Supplier<Workbench> create) {
    Workbench shared = DRIVERS.get(study);
    return shared != null ? shared : EXECUTORS.get(study, missing -> create.get());
  }
}
