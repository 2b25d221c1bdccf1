package io.gridbrace.internal.importer.survey;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Stream;

/** The encoding of a shapefile's text. */
final class CodePages {
  /**
   * Each code page, and the dBASE language drivers that name it, in hexadecimal. Windows-1252's are
   * absent: programs write them whatever the text is in.
   */
  private static final String DRIVERS =
      """
      437 01 09 0b 0d 0f 11 15 18 19 1b
      850 02 0a 0e 10 12 14 16 1a 1d 25 37
      852 1f 22 23 40 64 87
      857 6b 88
      860 24
      861 67
      863 1c 6c
      865 08 17 66
      866 26 65
      737 6a 86
      874 50 7c
      932 13 7b
      936 4d 7a
      949 4e 79
      950 4f 78
      1250 c8
      1251 c9
      1253 cb
      1254 ca
      1255 7d
      1256 7e
      1257 cc
      """;

  private CodePages() {}

  /**
   * What the .cpg file names, else the table's own header, else UTF-8.
   *
   * @param cpg the text of that file, or empty
   */
  static Charset of(String cpg, int languageDriver) {
    String driver = " " + HexFormat.of().toHexDigits((byte) languageDriver);
    Stream<String> byDriver =
        DRIVERS
            .lines()
            .filter(row -> row.contains(driver))
            .map(row -> row.substring(0, row.indexOf(' ')));
    return Stream.concat(Stream.of(cpg.replace("\uFEFF", "")), byDriver)
        .flatMap(CodePages::javaNames)
        .filter(name -> name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name))
        .findFirst()
        .map(Charset::forName)
        .orElse(StandardCharsets.UTF_8);
  }

  private static Stream<String> javaNames(String codePage) {
    String name =
        codePage
            .replaceFirst("(?i)^(?:ANSI|OEM|CP) ?", "")
            .replaceFirst("(?i)^(?:ISO ?)?8859-?", "ISO-8859-");
    if (name.equals("65001")) {
      return Stream.of("UTF-8");
    }
    return name.matches("\\d+")
        ? Stream.of("windows-" + name, "MS" + name, "IBM" + name)
        : Stream.of(name);
  }
}
