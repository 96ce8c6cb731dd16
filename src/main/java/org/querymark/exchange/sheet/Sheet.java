package org.querymark.exchange.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;

/**
 * A table from a CSV file, a workbook, a web page or JSON: its header and the rows below that are not empty.
 *
 * @param file what messages call it
 * @param html whether it is from a web page
 */
public record Sheet(String file, Header header, List<Line> lines, boolean html) {
    private static final Pattern NEEDLESS_DECIMALS = Pattern.compile("^(\\d++)[.,]00?$");

    /**
     * One row.
     *
     * @param number the line of the file, or the row of the workbook or page, where it starts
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

        /** The end of a Markdown fence, as from a chat, is no row either. */
        boolean isEmpty() {
            return cells.stream().map(Header::tidy).allMatch(cell -> cell.isEmpty() || cell.equals("```"));
        }
    }

    /**
     * Reads a table in any of the forms. The header is the first row that {@code isHeader} accepts.
     *
     * @param wanted completes "Its header must name ...", for when there is none
     */
    public static Sheet read(InputFile file, Predicate<Header> isHeader, String wanted, Notes notes) {
        SheetBuilder builder = fill(file, isHeader, notes);
        return builder.build().orElseThrow(() -> builder.noHeader(wanted));
    }

    /** The same, but where {@code isHeader} accepts no row, the header is the first that is about as wide as the table. */
    public static Sheet readAny(InputFile file, Predicate<Header> isHeader, String wanted, Notes notes) {
        SheetBuilder strict = fill(file, isHeader, notes);
        if (strict.hasHeader()) {
            return strict.build().orElseThrow();
        }
        Predicate<Header> namesStudents = header -> header.width() > 1 && new StudentColumns(header).identify();
        Predicate<Header> isWide = header -> header.width() > 1 && header.width() * 2 > strict.widest();
        return fill(file, namesStudents.and(isWide), notes)
                .build()
                .or(() -> fill(file, namesStudents, notes).build())
                .or(() -> fill(file, isWide, notes).build())
                .orElseThrow(() -> strict.noHeader(wanted));
    }

    private static SheetBuilder fill(InputFile file, Predicate<Header> isHeader, Notes notes) {
        String text = file.isZip() ? "" : file.text(notes);
        SheetBuilder builder = new SheetBuilder(file.name(), isHeader, HtmlReader.reads(text), notes);
        if (file.isZip()) {
            WorkbookReader.read(file, builder, notes);
        } else if (HtmlReader.reads(text)) {
            HtmlReader.read(text, builder);
        } else if (JsonReader.reads(text)) {
            JsonReader.read(file.name(), text, builder);
        } else {
            CsvReader.read(file.name(), text, builder);
        }
        return builder;
    }

    /** The cells of a column that are not blank. */
    public Stream<String> cells(int column) {
        return lines.stream().map(line -> line.raw(column)).filter(cell -> !cell.isBlank());
    }

    /** A text that came with escapes, with plain line ends and without the NUL that no database stores. */
    static String storable(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
    }
}
