package org.querymark.exchange.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;

/**
 * A table from a CSV file or a workbook: its header and the rows below that are not empty.
 *
 * @param file what messages call it
 */
public record Sheet(String file, Header header, List<Line> lines) {
    private static final Pattern NEEDLESS_DECIMALS = Pattern.compile("^(\\d++)[.,]00?$");

    /**
     * One row.
     *
     * @param number the line of the file, or the row of the workbook, where it starts
     */
    public record Line(int number, List<String> cells) {
        /** A cell as it stands; empty if the row is too short or the column is -1. */
        public String raw(int column) {
            return column < 0 || column >= cells.size() ? "" : Formulas.unguard(cells.get(column));
        }

        /** A cell that holds a name or a code, without the spaces and invisible characters around it. */
        public String word(int column) {
            return Header.tidy(raw(column));
        }

        /** A cell that holds an id, which a spreadsheet may have written as 12.0. A dash stands for none. */
        public String code(int column) {
            String word = word(column);
            if (word.isEmpty() || word.equals("-")) {
                return "";
            }
            String code = Normalizer.normalize(word, Normalizer.Form.NFKC);
            return NEEDLESS_DECIMALS.matcher(code).replaceFirst("$1");
        }

        boolean isEmpty() {
            return cells.stream().allMatch(cell -> Header.tidy(cell).isEmpty());
        }
    }

    /**
     * Reads CSV with any common delimiter, or XLSX. The header is the first row that {@code isHeader} accepts.
     *
     * @param wanted completes "Its header must name ...", for when there is none
     */
    public static Sheet read(InputFile file, Predicate<Header> isHeader, String wanted, Notes notes) {
        SheetBuilder builder = new SheetBuilder(file.name(), isHeader, notes);
        if (file.isZip()) {
            WorkbookReader.read(file, builder, notes);
        } else {
            CsvReader.read(file.name(), file.text(notes), builder);
        }
        return builder.build(wanted);
    }
}
