package io.gridbrace.internal.storage;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a lease's file after the process that holds it: machine, process id and a random part. */
final class Holder {
  private static final Pattern NAME = Pattern.compile("(\\w+)-(\\d{1,18})-[\\w-]+");
  private static final String MACHINE = machine();

  private Holder() {}

  static String name(long pid) {
    return MACHINE + "-" + pid + "-" + UUID.randomUUID();
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** True only where the process ran on this machine and has ended. */
  static boolean isDead(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        && parts.group(1).equals(MACHINE)
        && ProcessHandle.of(Long.parseLong(parts.group(2))).isEmpty();
  }

  /** The same for processes that can see each other's ids, which two containers cannot. */
  private static String machine() {
    String identity;
    try {
      Path boot = Path.of("/proc/sys/kernel/random/boot_id");
      identity =
          Files.exists(boot)
              ? Files.readString(boot) + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
              : InetAddress.getLocalHost().toString();
    } catch (IOException e) {
      identity = UUID.randomUUID().toString();
    }
    return Sealed.fingerprint(identity).substring(0, 12);
  }
}
