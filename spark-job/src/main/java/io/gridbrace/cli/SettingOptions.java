package io.gridbrace.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Changes to a study's settings. */
final class SettingOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a study setting, as in --set budgets.poles=25. May be repeated.")
  List<String> overrides = new ArrayList<>();
}
