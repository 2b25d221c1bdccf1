package io.gridbrace.cli;

import io.gridbrace.internal.report.files.Version;
import io.gridbrace.internal.storage.Sealed;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.jar.JarFile;
import picocli.CommandLine.IVersionProvider;

/** Which Gridbrace this is. */
final class VersionProvider implements IVersionProvider {
  static String release() {
    return Version.current();
  }

  /**
   * The release and a checksum of its code, so that no build reads what another has saved. In a
   * checkout the launcher gives that of the sources.
   */
  static String build() throws IOException {
    String sources = System.getProperty("gridbrace.build");
    return release()
        + "+"
        + (sources != null ? sources : checksum(Version.class) + checksum(Main.class));
  }

  private static String checksum(Class<?> member) throws IOException {
    CodeSource source = member.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return "";
    }
    // A URLDecoder would take a plus sign for a space.
    File place =
        new File(
            URLDecoder.decode(
                source.getLocation().getPath().replace("+", "%2B"), StandardCharsets.UTF_8));
    return place.isFile() ? checksum(place) : "";
  }

  /** From the jar's own index, which is quick to read and holds each entry's CRC. */
  static String checksum(File jar) throws IOException {
    try (JarFile entries = new JarFile(jar)) {
      return Sealed.fingerprint(
          entries.stream()
              .filter(entry -> entry.getName().startsWith("io/gridbrace/") && !entry.isDirectory())
              .map(entry -> entry.getName() + " " + entry.getCrc())
              .sorted()
              .toList());
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Gridbrace " + release()};
  }
}
