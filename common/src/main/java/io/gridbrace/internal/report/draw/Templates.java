package io.gridbrace.internal.report.draw;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The templates, style sheet and script that ship with the report. */
public final class Templates {
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withFormatter(
              value -> value instanceof String text ? printable(text) : value.toString());

  private Templates() {}

  /** Fills in a template, escaping every value but those that it asks for as {@link Html}. */
  public static Html render(String name, Object model) {
    return new Html(
        COMPILED
            .computeIfAbsent(name, unused -> COMPILER.compile(resource(name + ".mustache")))
            .execute(model));
  }

  public static String resource(String name) {
    String path = "/io/gridbrace/internal/report/" + name;
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(path), path)) {
      // A checkout on Windows must write the same results.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Keeps a name from moving a terminal's cursor, or reversing the figures printed after it. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        chars[at] = c == '\n' || c == '\t' ? ' ' : '?';
      }
    }
    return new String(chars);
  }
}
