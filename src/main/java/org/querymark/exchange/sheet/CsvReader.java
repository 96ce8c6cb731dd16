package org.querymark.exchange.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.querymark.exchange.UnusableFileException;

/** Reads delimited text. The delimiter is the one that makes a header of one of the first lines. */
final class CsvReader {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int LONGEST_HEADER = 200_000;

    /** A row that may be the header. It takes several lines if a title does, as the text of a question may. */
    private record Candidate(char delimiter, List<String> cells, int lines) {}

    private CsvReader() {}

    static void read(String file, String text, SheetBuilder sheet) {
        int start = 0;
        for (int line = 1; line <= SheetBuilder.HEADER_ROWS && start < text.length(); line++) {
            Candidate first = candidate(text.substring(start, Math.min(text.length(), start + LONGEST_HEADER)));
            if (sheet.offerHeader(first.cells)) {
                String rest = text.substring(after(text, start, first.lines));
                readRows(file, rest, line + first.lines - 1, first.delimiter, first.cells.size(), sheet);
                return;
            }
            start = after(text, start, 1);
        }
    }

    private static int after(String text, int start, int lines) {
        int end = start;
        for (int i = 0; i < lines; i++) {
            int lineFeed = text.indexOf('\n', end);
            end = lineFeed < 0 ? text.length() : lineFeed + 1;
        }
        return end;
    }

    /** The text's first row, under the delimiter that gives it the most cells. */
    private static Candidate candidate(String text) {
        return DELIMITERS.stream()
                .map(delimiter -> candidate(text, delimiter))
                .reduce((best, next) -> next.cells.size() > best.cells.size() ? next : best)
                .orElseThrow();
    }

    private static Candidate candidate(String text, char delimiter) {
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            List<String> cells =
                    parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
            return new Candidate(delimiter, cells, 1 + StringUtils.countMatches(String.join("", cells), '\n'));
        } catch (IOException | UncheckedIOException e) {
            return new Candidate(delimiter, List.of(), 1);
        }
    }

    private static void readRows(
            String file, String text, int headerLine, char delimiter, int width, SheetBuilder sheet) {
        int line = headerLine + 1;
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            for (CSVRecord row : parser) {
                List<String> cells = List.of(row.values());
                if (cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                    throw new UnusableFileException(
                            file,
                            line,
                            "this row has " + cells.size() + " cells and the header has " + width + ". Put a cell"
                                    + " that holds " + (delimiter == '\t' ? "a tab" : "`" + delimiter + "`")
                                    + " between double quotes.");
                }
                sheet.add(new Sheet.Line(line, cells));
                line = headerLine + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UnusableFileException(
                    file + ", line " + line,
                    "a quoted cell in this row is not closed properly. A double quote inside one is written twice.",
                    e);
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
