package io.gridbrace.cli;

import picocli.CommandLine.Option;

/** Where a command writes. */
final class OutputOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to: a path, or a URI such as hdfs:///plans/north.")
  String folder = "";
}
