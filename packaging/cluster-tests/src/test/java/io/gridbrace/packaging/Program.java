package io.gridbrace.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A process that a test started. Its output is kept in target/logs, and it dies with the test. */
final class Program implements AutoCloseable {
  /** Only a hang should ever reach this, however loaded the machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private static final AtomicInteger STARTED = new AtomicInteger();

  private final Process process;
  private final Path log;

  /** Starts with a bare environment, so that no cluster of the machine's own can be reached. */
  Program(String name, Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    Path logs = Files.createDirectories(Path.of("target", "logs"));
    log = logs.resolve(STARTED.incrementAndGet() + "-" + name + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    // Many short-lived JVMs share few cores, and the optimising compiler would take most of them.
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  static List<String> java(String classPath, String... rest) {
    Stream<String> opens =
        Stream.of("lang", "lang.reflect", "io", "net", "nio", "util", "util.concurrent")
            .map(name -> "--add-opens=java.base/java." + name + "=ALL-UNNAMED");
    return Stream.of(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            opens,
            Stream.of("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "-Xmx1g", "-cp", classPath),
            Stream.of(rest))
        .flatMap(words -> words)
        .toList();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits for the end, checks the exit status and gives the output. */
  String endsWith(int status) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("%s ends:%n%s", log, output())
          .isTrue();
      assertThat(process.exitValue()).as("%s:%n%s", log, output()).isEqualTo(status);
      return output();
    } finally {
      close();
    }
  }

  /** Waits for something that must happen while this process lives. */
  void await(String what, Callable<Boolean> happened) throws Exception {
    long start = System.nanoTime();
    while (!happened.call()) {
      if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("Never saw " + what + ". " + log + ":\n" + output());
      }
      Thread.sleep(20);
    }
  }

  Stream<ProcessHandle> children() {
    return process.children();
  }

  /** Kills it and all that it started, with no chance to tidy up. */
  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
