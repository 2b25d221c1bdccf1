package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.InputFiles;
import io.gridbrace.internal.format.InputLimits;
import io.gridbrace.internal.format.Text;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.study.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A shapefile of points, loose or zipped. The nth shape goes with the nth row of its table. */
final class ShapefilePoints {
  private static final int HEADER_BYTES = 100;

  /** Point, PointZ and PointM, which all start with x and y. */
  private static final Set<Integer> POINTS = Set.of(1, 11, 21);

  private static final Set<Integer> MULTIPOINTS = Set.of(8, 18, 28);

  private ShapefilePoints() {}

  static SurveyTable beside(InputFiles files, String location, byte[] shapes) {
    String folder = files.parent(location);
    List<String> names;
    try {
      names = files.list(folder);
    } catch (IOException e) {
      throw new InputException(
          folder + ": cannot be listed (" + e.getMessage() + "). Check its permissions.");
    }
    String name = location.substring(location.lastIndexOf('/') + 1);
    return read(
        location,
        shapes,
        ending ->
            sibling(names, name, ending)
                .map(each -> Text.bytes(files, files.resolve(folder, each))));
  }

  /** Empty where the archive is something else, such as a workbook. */
  static Optional<SurveyTable> zipped(String location, byte[] bytes) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<String> names =
          Collections.list(zip.getEntries()).stream()
              .map(ZipArchiveEntry::getName)
              .filter(name -> !name.startsWith("__MACOSX/"))
              .toList();
      List<String> layers =
          names.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp")).toList();
      if (layers.isEmpty() && names.contains("[Content_Types].xml")) {
        return Optional.empty();
      } else if (layers.size() != 1) {
        throw new InputException(
            location
                + ": the archive holds "
                + layers.size()
                + " shapefiles. Unpack it, and name the file of poles.");
      }
      String layer = layers.get(0);
      return Optional.of(
          read(
              location,
              unpack(location, zip, layer),
              ending -> sibling(names, layer, ending).map(each -> unpack(location, zip, each))));
    } catch (IOException e) {
      throw damaged(location);
    }
  }

  private static byte[] unpack(String location, ZipFile zip, String name) {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      byte[] bytes = in.readNBytes(InputLimits.FILE_BYTES);
      if (in.read() >= 0) {
        throw new InputException(
            location
                + ": "
                + Faults.quote(name)
                + " unpacks to over the limit of "
                + (InputLimits.FILE_BYTES >> 20)
                + " MB. Export only the poles near the feeder.");
      }
      return bytes;
    } catch (IOException e) {
      throw damaged(location);
    }
  }

  private static Optional<String> sibling(List<String> names, String shp, String ending) {
    String wanted = shp.replaceFirst("\\.[^./]*$", "") + ending;
    return names.stream().filter(wanted::equalsIgnoreCase).findFirst();
  }

  private static SurveyTable read(
      String location, byte[] shapes, Function<String, Optional<byte[]>> parts) {
    List<Bus.@Nullable Point> points = points(location, shapes);
    Function<String, Optional<String>> texts =
        ending ->
            parts.apply(ending).map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip());
    byte[] dbf =
        parts
            .apply(".dbf")
            .orElseThrow(
                () ->
                    new InputException(
                        location
                            + ": there is no .dbf file of the same name, which holds the poles' columns. Put it beside the .shp."));
    DbaseTable table = new DbaseTable(location, dbf, texts.apply(".cpg").orElse(""));
    if (table.size() != points.size()) {
      throw new InputException(
          location
              + ": there are "
              + points.size()
              + " shapes, but "
              + table.size()
              + " rows in its .dbf. Export the layer again.");
    }
    Optional<String> prj = texts.apply(".prj").filter(text -> !text.isEmpty());
    return new SurveyTable(
        location,
        "record",
        Stream.concat(SurveyTable.GEOMETRY.stream(), table.headings().stream()).toList(),
        true,
        () -> prj.map(text -> PrjText.projection(location + ": its .prj", text)),
        visitor -> {
          for (int row = 0; row < points.size(); row++) {
            Bus.Point at = points.get(row);
            List<String> cells =
                new ArrayList<>(at == null ? List.of("", "") : List.of("" + at.x(), "" + at.y()));
            cells.addAll(table.row(row));
            if (!table.isDeleted(row)) {
              visitor.accept(cells, row + 1L);
            }
          }
        });
  }

  /** Each record is a big-endian number and length in 16-bit words, then a little-endian shape. */
  private static List<Bus.@Nullable Point> points(String location, byte[] bytes) {
    ByteBuffer big = ByteBuffer.wrap(bytes);
    List<Bus.@Nullable Point> points = new ArrayList<>();
    try {
      int end = Math.toIntExact(2L * big.getInt(24));
      for (int at = HEADER_BYTES; at < end; ) {
        ByteBuffer shape =
            big.slice(at + 8, Math.toIntExact(2L * big.getInt(at + 4)))
                .order(ByteOrder.LITTLE_ENDIAN);
        int type = shape.getInt(0);
        if (POINTS.contains(type)) {
          points.add(new Bus.Point(shape.getDouble(4), shape.getDouble(12)));
        } else if (MULTIPOINTS.contains(type) && shape.getInt(36) == 1) {
          points.add(new Bus.Point(shape.getDouble(40), shape.getDouble(48)));
        } else if (type == 0 || MULTIPOINTS.contains(type)) {
          points.add(null);
        } else {
          throw new InputException(
              location
                  + ", record "
                  + (points.size() + 1)
                  + ": this shape is not a point. Name the layer of poles.");
        }
        at += 8 + shape.limit();
      }
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw damaged(location + ", record " + (points.size() + 1));
    }
    return points;
  }

  static InputException damaged(String place) {
    return new InputException(place + ": the file is damaged or cut off. Copy or export it again.");
  }
}
