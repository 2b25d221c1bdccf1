package io.gridbrace.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Study;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A study in memory, in format 1, for a test to change.
 *
 * <pre>
 * Süd --L1-- 007 --Lé2-- C --L3 (underground)-- D
 *  '------------------ T1 (open) ---------------'
 * </pre>
 */
final class TinyStudy implements InputFiles {
  static final List<String> TABLES = List.of("buses.csv", "lines.csv", "sources.csv", "poles.csv");

  private final Map<String, byte[]> files = new TreeMap<>();

  TinyStudy() {
    put(
        "study.yaml",
        """
        format: 1
        name: Café feeder
        network: .
        hazard:
          type: weibull
          scale_mph: 50
          shape: 1.5
        budgets: {poles: 2}
        """);
    put(
        "buses.csv",
        """
        bus,kv,p_kw,q_kvar,v_min_pu,v_max_pu
        Süd,12.66,0,0,1,1
        007,12.66,1250.5,-60,0.9,1.1
        C,12.66,-90,40,,
        D,12.66,120,80.125,0.95,1.05
        """);
    put(
        "lines.csv",
        """
        line,from_bus,to_bus,r_ohm,x_ohm,switch,rating_kva,length_m,underground
        L1,Süd,007,0.0922,0.047,none,5000,1200.5,false
        Lé2,007,C,1.493,0.2511,closed,,300,
        L3,C,D,0.366,-0.1864,,2500,150,true
        T1,Süd,D,2,2,open,,800,false
        """);
    put(
        "sources.csv",
        """
        bus,kind,p_max_kw,q_max_kvar
        Süd,substation,,
        C,dg,250,100
        """);
    put(
        "poles.csv",
        """
        pole,line,class,age_years,length_m,span_m
        P1,L1,4,30,12.192,30.48
        P2,L1,5,58,12.192,45.72
        003,Lé2,5,46,13.716,60.96
        """);
    put("plan.csv", "line,poles\nL1,1\nLé2,1\n");
    put("damage.csv", "line,crew_hours\nL1,\nL3,9.5\n");
  }

  TinyStudy put(String name, String text) {
    return put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  TinyStudy put(String name, byte[] bytes) {
    files.put(name, bytes);
    return this;
  }

  TinyStudy remove(String name) {
    files.remove(name);
    return this;
  }

  byte[] bytes(String name) {
    return files.get(name);
  }

  String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  TinyStudy edit(String name, String from, String to) {
    assertThat(text(name)).contains(from);
    return put(name, text(name).replace(from, to));
  }

  LoadedStudy load(String... overrides) {
    return StudyReader.read(this, "study.yaml", List.of(overrides));
  }

  Study study(String... overrides) {
    return load(overrides).study();
  }

  String refusal(String... overrides) {
    return assertThrows(InputException.class, () -> load(overrides)).getMessage();
  }

  @Override
  public InputStream open(String location) throws IOException {
    if (!isFile(location)) {
      throw new NoSuchFileException(location);
    }
    return new ByteArrayInputStream(bytes(location));
  }

  @Override
  public boolean isFile(String location) {
    return files.containsKey(location);
  }

  @Override
  public List<String> list(String folder) {
    return folder.equals(".") ? List.copyOf(files.keySet()) : List.of();
  }

  @Override
  public String parent(String location) {
    return ".";
  }

  @Override
  public String resolve(String folder, String path) {
    return path;
  }
}
