package io.gridbrace.cli;

import io.gridbrace.internal.format.LoadedStudy;
import io.gridbrace.internal.format.StudyReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyOptions {
  @Parameters(paramLabel = "STUDY", description = "A study file, or the folder of a study.yaml.")
  String location = "";

  @Mixin SettingOptions settings = new SettingOptions();

  LoadedStudy read(Session session) {
    LoadedStudy input = StudyReader.read(session.inputs(), location, settings.overrides);
    session.terminal().warn(input.warnings());
    return input;
  }
}
