package org.packwright.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.io.Limits;

/** Reads an xlsx workbook. Formulas count with the values that were saved with them. */
public final class Workbook {
  /**
   * What Excel shows of a double, so that its 0.30000000000000004 is the 0.3 that the user sees.
   */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
  private static final Pattern DATE_CODES =
      Pattern.compile(
          "[^0#?]*?(?:[dmyh年月日년월일]|g+e|^e\\W)[^0#?]*+(?:\\.0+)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private final WorkbookMarkup markup;

  private Workbook(WorkbookMarkup markup) {
    this.markup = markup;
  }

  /** All sheets. */
  public static List<Sheet> read(byte[] content) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      inspect(zip);
      boolean styled = zip.getEntry("xl/styles.xml") != null;
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(content), new ReadingOptions(styled, true))) {
        Workbook reader = new Workbook(new WorkbookMarkup(zip));
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : book.getSheets().toList()) {
          sheets.add(reader.sheet(sheet));
        }
        return sheets;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by whichever exception it runs into.
      throw new InputException(
          "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or .csv");
    }
  }

  /** Inflates all parts once, since their stated sizes may be false. */
  private static void inspect(ZipFile zip) throws IOException {
    long room = Limits.FILE_BYTES;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (InputStream part = zip.getInputStream(entry)) {
        room -= entry.getSize() > room ? entry.getSize() : inflatedSize(part, room);
      }
      if (room < 0) {
        throw new InputException(
            "the workbook inflates to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
      }
    }
  }

  private static long inflatedSize(InputStream part, long room) throws IOException {
    byte[] buffer = new byte[1 << 16];
    FarColumns far = new FarColumns();
    long size = 0;
    for (int read = part.read(buffer); read >= 0 && size <= room; read = part.read(buffer)) {
      size += read;
      far.check(buffer, read);
    }
    return size;
  }

  /** Finds addresses such as {@code r="ABCDEF1"}, for which the library would fill the memory. */
  private static final class FarColumns {
    private static final int ATTRIBUTE = ' ' << 16 | 'r' << 8 | '=';
    private static final int MOST_LETTERS = 3;

    private int recent;
    private int letters = -1;

    void check(byte[] buffer, int length) {
      for (int i = 0; i < length; i++) {
        int c = buffer[i] & 0xFF;
        if (letters >= 0) {
          letters = c >= 'A' && c <= 'Z' ? letters + 1 : -1;
          if (letters > MOST_LETTERS) {
            throw new InputException(
                "a row is wider than the limit of " + Limits.COLUMNS + " columns");
          }
        } else if ((recent & 0xFFFFFF) == ATTRIBUTE) {
          letters = 0;
        }
        recent = recent << 8 | c;
      }
    }
  }

  private Sheet sheet(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    Cells.Collector rows = new Cells.Collector();
    WorkbookMarkup.OfSheet own = markup.ofSheet(sheet.getId());
    MergedCells merged = new MergedCells(own.merged());
    try (Stream<Row> stream = sheet.openStream()) {
      int previous = 0;
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Row row = each.next();
        int line = Math.max(row.getRowNum(), previous + 1);
        if (line > previous + 1) {
          rows.addGap();
        }
        rows.add(
            line,
            merged.fill(
                line, row.stream().map(cell -> cell == null ? "" : value(cell, own)).toArray()));
        previous = line;
      }
    }
    String name = unescaped(Objects.requireNonNullElse(sheet.getName(), ""));
    return new Sheet(
        name,
        Sheet.WORKBOOK,
        sheet.getVisibility() != SheetVisibility.VISIBLE,
        rows.rows(),
        merged.covered());
  }

  private Object value(Cell cell, WorkbookMarkup.OfSheet own) {
    if (cell.getFormula() != null && isPending(cell, own)) {
      return new PendingFormula(cell.getFormula());
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number, cell);
    }
    return unescaped(
        Objects.toString(cell.getValue(), Objects.requireNonNullElse(cell.getRawValue(), "")));
  }

  /** Programs that write a formula without working it out save no value with it, or a 0. */
  private boolean isPending(Cell cell, WorkbookMarkup.OfSheet own) {
    String saved = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (saved.isEmpty()) {
      boolean text =
          own.textResults().contains(List.of(cell.getAddress().getRow(), cell.getColumnIndex()));
      boolean mayBeEmpty = cell.getFormula().contains("\"\"");
      return !text || (markup.asksForRecalculation() && !mayBeEmpty);
    }
    return saved.matches("0(\\.0*)?")
        && (markup.asksForRecalculation() || markup.wasNeverCalculated());
  }

  /**
   * A workbook stores a control character as {@code _x000D_}, and such a text as {@code
   * _x005F_x000D_}.
   */
  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(code ->
            Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private Object number(BigDecimal number, Cell cell) {
    if (!Limits.allows(number)) {
      return "a number out of range";
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (isLocalDateFormat(cell.getDataFormatId(), format)
        || dateFormats.computeIfAbsent(format, Workbook::isDateFormat)) {
      // Excel turns a typed 1.5 or 1/2 into a date, whose serial number is no size.
      return "date " + number.toPlainString();
    }
    BigDecimal shown =
        number.scale() <= 0 ? number : number.round(SHOWN_DIGITS).stripTrailingZeros();
    return shown.scale() < 0 ? shown.setScale(0) : shown;
  }

  /**
   * The built-in dates and times of East Asian and Thai spreadsheets, whose codes no file states.
   */
  private static boolean isLocalDateFormat(@Nullable Integer id, String format) {
    return id != null
        && format.isEmpty()
        && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81));
  }

  private static boolean isDateFormat(String format) {
    return DATE_CODES.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).matches()
        && !format.toLowerCase(Locale.ROOT).contains("standard");
  }
}
