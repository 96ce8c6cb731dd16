package org.querymark.exchange.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;

/** Reads the first sheet of an XLSX workbook that has the header which is sought. */
final class WorkbookReader {
    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private WorkbookReader() {}

    static void read(InputFile file, SheetBuilder builder, Notes notes) {
        // Unpacking first holds the workbook to the limits of any zip.
        List<String> parts = Folder.unzip(file).paths();
        if (!parts.contains("[Content_Types].xml") || parts.stream().noneMatch(part -> part.startsWith("xl/"))) {
            throw new UnusableFileException(file.name(), "it is not an XLSX workbook. Save it as XLSX or CSV.");
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.open())) {
            List<org.dhatim.fastexcel.reader.Sheet> sheets =
                    workbook.getSheets().toList();
            for (org.dhatim.fastexcel.reader.Sheet sheet : sheets) {
                try (Stream<Row> rows = sheet.openStream()) {
                    readRows(rows.iterator(), builder);
                }
                if (builder.hasHeader()) {
                    if (sheets.size() > 1) {
                        notes.add(file.name(), "of its sheets, only `" + sheet.getName() + "` was read.");
                    }
                    return;
                }
            }
        } catch (UnusableFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with exceptions of many kinds.
            throw new UnusableFileException(file.name(), "the workbook is damaged. Save it again, or as CSV.", e);
        }
    }

    private static void readRows(Iterator<Row> rows, SheetBuilder builder) {
        for (int seen = 0; rows.hasNext() && (builder.hasHeader() || seen < SheetBuilder.HEADER_ROWS); seen++) {
            Row row = rows.next();
            List<String> cells = row.stream().map(WorkbookReader::text).toList();
            if (builder.hasHeader()) {
                builder.add(new Sheet.Line(row.getRowNum(), cells));
            } else {
                builder.offerHeader(cells);
            }
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.NUMBER) {
            // Excel keeps binary fractions, and shows fifteen digits of them.
            BigDecimal number = cell.asNumber().round(new MathContext(15)).stripTrailingZeros();
            return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
        }
        return Sheet.storable(ESCAPED_CHARACTER
                .matcher(cell.getText())
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }
}
