package io.gridbrace.internal.format;

import java.util.List;
import java.util.Map;

/** A value in a YAML file. Scalars stay text, so that 007 and "no" mean what their key says. */
public sealed interface YamlNode {
  /** Where it was written, such as {@code study.yaml, line 4}: the start of a message. */
  String place();

  /** One value. The text is empty where YAML says null. */
  record Scalar(String text, String place) implements YamlNode {}

  /** A list. */
  record Sequence(List<YamlNode> items, String place) implements YamlNode {}

  /** Keys and their values, in the file's order. */
  record Mapping(Map<String, YamlNode> entries, String place) implements YamlNode {}
}
