package org.querymark.exchange.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.querymark.exchange.UnusableFileException;

/** Reads delimited text. The delimiter is the one that makes a header of one of the first lines. */
final class CsvReader {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int LONGEST_HEADER = 200_000;

    private CsvReader() {}

    static void read(String file, String text, SheetBuilder sheet) {
        int start = 0;
        for (int line = 1; line <= SheetBuilder.HEADER_ROWS && start < text.length(); line++) {
            int lineFeed = text.indexOf('\n', start);
            int end = lineFeed < 0 ? text.length() : lineFeed + 1;
            String candidate = text.substring(start, Math.min(end, start + LONGEST_HEADER));
            char delimiter = delimiterOf(candidate);
            List<String> titles = cells(candidate, delimiter);
            if (sheet.offerHeader(titles)) {
                readRows(file, text.substring(end), line, delimiter, titles.size(), sheet);
                return;
            }
            start = end;
        }
    }

    private static char delimiterOf(String line) {
        char best = DELIMITERS.get(0);
        for (char delimiter : DELIMITERS) {
            best = cells(line, delimiter).size() > cells(line, best).size() ? delimiter : best;
        }
        return best;
    }

    private static List<String> cells(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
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
