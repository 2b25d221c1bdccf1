package io.gridbrace.cli;

import io.gridbrace.internal.spark.SparkSettings;

/** Keeps Spark's and Hadoop's logs off the terminal, unless they are asked for. */
final class Logging {
  private Logging() {}

  /** Must come before any class that logs is loaded. Under spark-submit, the cluster decides. */
  static void configure(boolean verbose) {
    if (SparkSettings.isSubmitted() || System.getProperty("log4j2.configurationFile") != null) {
      return;
    }
    if (verbose) {
      SparkSettings.confFile("log4j2.properties")
          .ifPresent(
              file -> System.setProperty("log4j2.configurationFile", file.toUri().toString()));
    } else {
      // Not starting Log4j at all also saves a good part of a short command's time.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }
}
