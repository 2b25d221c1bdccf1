package io.gridbrace.internal.importer.survey;

import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Numbers;
import io.gridbrace.internal.format.table.Spelling;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jamel.dbf.exception.DbfException;
import org.jamel.dbf.structure.DbfField;
import org.jamel.dbf.structure.DbfHeader;

/**
 * A shapefile's .dbf, whose cells are text of fixed widths. They are taken as they stand: the
 * library's own rows would round coordinates to floats, and drop deleted rows out of step with the
 * shapes.
 */
final class DbaseTable {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int LANGUAGE_DRIVER_AT = 29;

  private final byte[] bytes;
  private final Charset charset;
  private final List<DbfField> fields;
  private final int start;
  private final int width;
  private final int size;

  /** The code page is the text of the .cpg file, or empty. */
  DbaseTable(String location, byte[] bytes, String codePage) {
    DbfHeader header;
    try {
      header = DbfHeader.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (DbfException e) {
      throw ShapefilePoints.damaged(location + ", its .dbf");
    }
    this.bytes = bytes;
    charset = CodePages.of(codePage, bytes[LANGUAGE_DRIVER_AT] & 0xFF);
    fields = IntStream.range(0, header.getFieldsCount()).mapToObj(header::getField).toList();
    start = Short.toUnsignedInt(header.getHeaderLength());
    width = Short.toUnsignedInt(header.getRecordLength());
    size = header.getNumberOfRecords();
    if (size < 0
        || width <= fields.stream().mapToLong(DbfField::getFieldLength).sum()
        || fields.stream().anyMatch(field -> field.getFieldLength() == 0)
        || start + (long) size * width > bytes.length) {
      throw ShapefilePoints.damaged(location + ", its .dbf");
    }
  }

  int size() {
    return size;
  }

  List<String> headings() {
    return fields.stream().map(DbfField::getName).toList();
  }

  boolean isDeleted(int row) {
    return bytes[start + row * width] == '*';
  }

  List<String> row(int row) {
    List<String> cells = new ArrayList<>();
    int at = start + row * width + 1;
    for (DbfField field : fields) {
      String text = new String(bytes, at, field.getFieldLength(), charset);
      text =
          Spelling.clean(
              text.contains("\uFFFD")
                  ? new String(bytes, at, field.getFieldLength(), WINDOWS)
                  : text);
      // A number is padded to its column's decimals, which would spoil a tag.
      boolean number = "NF".indexOf(field.getDataType().byteValue) >= 0;
      double value = number ? Numbers.parse(text, '.') : Double.NaN;
      cells.add(Double.isFinite(value) && text.contains(".") ? CsvText.plain(value) : text);
      at += field.getFieldLength();
    }
    return cells;
  }
}
