package io.gridbrace.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes Ctrl-C and SIGTERM before the JVM does. A shutdown hook would be too late: Spark's and
 * Hadoop's own hooks would stop the executors and close the stores under it.
 */
final class Signals {
  private Signals() {}

  /** Calls back with the signal's name. By reflection, as the compiler warns of sun.misc. */
  static void handle(Consumer<String> handler) {
    for (String name : List.of("INT", "TERM")) {
      try {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> callback = Class.forName("sun.misc.SignalHandler");
        Runnable action = () -> handler.accept(name);
        var run =
            MethodHandles.publicLookup()
                .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                .bindTo(action);
        signal
            .getMethod("handle", signal, callback)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance(name),
                MethodHandleProxies.asInterfaceInstance(
                    callback, MethodHandles.dropArguments(run, 0, signal)));
      } catch (ReflectiveOperationException e) {
        // This JVM keeps its signals, as under -Xrs. A signal then kills the run, which resumes.
      }
    }
  }
}
