package io.gridbrace.internal.importer.feeder;

import java.util.regex.Pattern;

/** What the name of a line's type says of where it runs. */
public final class CableNames {
  private static final Pattern BURIED = words("ug|urd|underground|buried");
  private static final Pattern CABLE = words("db|duct|cables?|cn|xlpe?|trxlpe?|epr|pilc");
  private static final Pattern OVERHEAD = words("covered|tree|acsr");

  private static final Pattern AERIAL =
      Pattern.compile(
          "(?i)a[eé]rial|a[eé]rien|a[eé]re[oa]|spacer|hendrix|overhead|messenger|lashed|(?<![a-z])oh(?![a-z])");

  private CableNames() {}

  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + choices + ")(?![a-z])");
  }

  public static boolean saysBuried(String name) {
    return BURIED.matcher(name).find();
  }

  /** An insulated cable, or a way to lay one, with no word of poles. */
  public static boolean saysCable(String name) {
    return CABLE.matcher(name).find() && !saysOverhead(name);
  }

  public static boolean saysOverhead(String name) {
    return OVERHEAD.matcher(name).find() || AERIAL.matcher(name).find();
  }

  /**
   * The kind of a line that its file lists as a cable. Such a list also holds aerial and spacer
   * cable, which hangs from poles.
   */
  public static Branch.Kind ofCable(String type, String line, Notes notes) {
    if (!AERIAL.matcher(type).find() || saysBuried(type)) {
      return Branch.Kind.UNDERGROUND;
    }
    notes.add(
        Notes.Weight.LENGTHS,
        "A cable whose type is named as aerial is taken as overhead. If it is buried, put UG in its type's name.",
        line + " (" + type + ")");
    return Branch.Kind.OVERHEAD;
  }
}
