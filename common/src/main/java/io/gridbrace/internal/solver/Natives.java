package io.gridbrace.internal.solver;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools' native libraries. Its own loader keeps 70 MB of temporary files until the JVM
 * exits cleanly, which a killed executor never does, so here they are deleted as soon as mapped.
 */
final class Natives {
  private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";
  private static final String ENTRY = System.mapLibraryName("jniortools");

  private static volatile boolean loaded;

  private Natives() {}

  /** Where this platform's libraries are; it throws if there are none. */
  static URL locate() {
    URL entry = Natives.class.getClassLoader().getResource(FOLDER + ENTRY);
    if (entry == null) {
      throw new InputException(
          "The OR-Tools solvers have no native library for "
              + Platform.RESOURCE_PREFIX
              + " on the class path. Run on Linux or macOS (x86-64 or ARM64) or on Windows"
              + " (x86-64), or use --solver gurobi.");
    }
    return entry;
  }

  static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (loaded) {
      return;
    }
    try {
      // Windows can neither delete a loaded library nor find its neighbours unaided.
      if (!Platform.isWindows() && locate().openConnection() instanceof JarURLConnection jar) {
        jar.setUseCaches(false);
        loadFrom(jar);
      } else {
        Loader.loadNativeLibraries();
      }
      loaded = true;
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new InputException(
          "The OR-Tools solvers could not be loaded through "
              + System.getProperty("java.io.tmpdir")
              + " ("
              + e
              + "). Point -Djava.io.tmpdir at a folder with 100 MB free that is not mounted"
              + " noexec. On Linux they also need glibc and libstdc++.");
    }
  }

  private static void loadFrom(JarURLConnection connection) throws IOException {
    Path folder = Files.createTempDirectory("gridbrace-ortools");
    List<Path> files = new ArrayList<>();
    folder.toFile().deleteOnExit();
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
          Path file = folder.resolve(Path.of(entry.getName()).getFileName());
          files.add(file);
          file.toFile().deleteOnExit();
          try (InputStream bytes = jar.getInputStream(entry)) {
            Files.copy(bytes, file);
          }
        }
      }
      System.load(folder.resolve(ENTRY).toAbsolutePath().toString());
    } finally {
      // File.delete does not throw: on NFS a mapped file lingers until the JVM exits.
      files.forEach(file -> file.toFile().delete());
      folder.toFile().delete();
    }
  }
}
