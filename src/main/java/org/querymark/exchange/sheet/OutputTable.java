package org.querymark.exchange.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A table on its way to a spreadsheet. Numbers stay numbers and text stays text.
 *
 * @param rows the header, then the data
 */
public record OutputTable(String name, List<List<Cell>> rows) {
    private static final int LONGEST_CELL = 32_767;
    private static final int WIDEST_COLUMN = 50;

    /** Text, or a number if {@code number} is set. */
    public record Cell(String text, @Nullable BigDecimal number) {
        public static Cell of(String text) {
            return new Cell(text, null);
        }

        public static Cell of(BigDecimal number) {
            return new Cell(number.stripTrailingZeros().toPlainString(), number);
        }

        /** Its form in CSV. A dash alone is no formula, and is how Moodle says that there is no grade. */
        String csv(boolean decimalComma) {
            if (number != null) {
                return decimalComma ? text.replace('.', ',') : text;
            }
            return text.equals("-") ? text : Formulas.guard(text);
        }
    }

    /**
     * CSV in UTF-8, after the byte-order mark that Excel needs in order to show accents.
     *
     * @param decimalComma write semicolons and decimal commas, as Excel expects them in much of the world
     */
    public byte[] csv(boolean decimalComma) {
        return marked(CSVFormat.RFC4180.builder().setDelimiter(decimalComma ? ';' : ','), decimalComma);
    }

    /** CSV with every cell in quotes. */
    public byte[] quotedCsv() {
        return marked(CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL), false);
    }

    /** CSV without a byte-order mark, and without the quotes that a last cell of {@code #} would get. */
    public byte[] bareCsv() {
        return print(CSVFormat.RFC4180.builder(), false)
                .replace(",\"#\"\r\n", ",#\r\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private byte[] marked(CSVFormat.Builder format, boolean decimalComma) {
        return ("\uFEFF" + print(format, decimalComma)).getBytes(StandardCharsets.UTF_8);
    }

    private String print(CSVFormat.Builder format, boolean decimalComma) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, format.get())) {
            for (List<Cell> row : rows) {
                printer.printRecord(
                        row.stream().map(cell -> cell.csv(decimalComma)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A workbook with one sheet. */
    public byte[] xlsx() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Querymark", null)) {
            fill(workbook.newWorksheet(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void fill(Worksheet sheet) {
        int[] widths = new int[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < widths.length; column++) {
                Cell cell = rows.get(row).get(column);
                widths[column] = Math.max(widths[column], cell.text.length());
                if (cell.number != null) {
                    sheet.value(row, column, cell.number);
                } else if (!cell.text.isEmpty()) {
                    sheet.value(row, column, cell.text.substring(0, Math.min(cell.text.length(), LONGEST_CELL)));
                }
            }
        }
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, Math.min(widths[column] + 3, WIDEST_COLUMN));
        }
        sheet.range(0, 0, 0, widths.length - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }
}
