package org.querymark.exchange.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.sheet.Header;
import org.querymark.schema.Identifiers;

/** Turns a CSV file into INSERTs for the table that it is named after. Each row keeps its line. */
final class CsvRows {
    private static final int ROWS_PER_INSERT = 500;
    private static final int MAX_LINES_ABOVE_HEADER = 20;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** A cell is null if it is empty and has no quotes. */
    private record Row(int line, List<@Nullable String> cells) {
        @Nullable
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : null;
        }

        List<String> titles() {
            List<String> titles = new ArrayList<>();
            cells.forEach(cell -> titles.add(Objects.toString(cell, "").strip()));
            while (!titles.isEmpty() && titles.get(titles.size() - 1).isEmpty()) {
                titles.remove(titles.size() - 1);
            }
            return titles;
        }
    }

    /** A way to read the file, and how many of the table's columns its header names. */
    private record Start(DeclaredTable table, char delimiter, int line, List<String> titles, long named) {}

    private final String file;
    private final String text;
    private final Skipped skipped;

    CsvRows(String file, String text, Skipped skipped) {
        this.file = file;
        this.text = text;
        this.skipped = skipped;
    }

    void insert(Collection<DeclaredTable> tables, Consumer<ScriptStatement> sink) {
        if (text.isBlank()) {
            throw new UnusableFileException(file, "it is empty.");
        }
        Start start = named(tables).map(this::start).orElseGet(() -> byHeader(tables));
        List<String> columns = columns(start);
        List<Row> rows = rows(start, columns.size());
        List<CsvValues> values = IntStream.range(0, columns.size())
                .mapToObj(i -> values(start.table, columns.get(i), rows, i))
                .toList();
        String head = columns.stream()
                .map(Identifiers::quote)
                .collect(Collectors.joining(", ", "INSERT INTO " + start.table.sql() + " (", ") VALUES\n"));
        for (int from = 0; from < rows.size(); from += ROWS_PER_INSERT) {
            StringBuilder insert = new StringBuilder(head);
            int line = rows.get(from).line;
            for (Row row : rows.subList(from, Math.min(rows.size(), from + ROWS_PER_INSERT))) {
                StringJoiner tuple = new StringJoiner(", ", "(", ")");
                for (int i = 0; i < columns.size(); i++) {
                    tuple.add(values.get(i).constant(row.cell(i), row.line));
                }
                insert.append(row.line == line ? "" : ",")
                        .append("\n".repeat(row.line - line))
                        .append(tuple);
                line = row.line + ScriptStatement.lineFeeds(tuple.toString());
            }
            sink.accept(ScriptStatement.of(file, rows.get(from).line - 1, "", insert.toString(), ";\n"));
        }
    }

    private CsvValues values(DeclaredTable table, String column, List<Row> rows, int position) {
        List<@Nullable String> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(row.cell(position)));
        return new CsvValues(file, column, table.types().getOrDefault(column, "text"), cells, skipped);
    }

    private Optional<DeclaredTable> named(Collection<DeclaredTable> tables) {
        String stem = Header.simplify(Folder.fileName(file).replaceFirst("\\.\\w+$", ""));
        List<DeclaredTable> fitting = tables.stream()
                .filter(table ->
                        stem.equals(Header.simplify(table.name())) || stem.equals(Header.simplify(table.sql())))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private Start byHeader(Collection<DeclaredTable> tables) {
        List<Start> fitting = tables.stream()
                .map(this::start)
                .filter(start -> start.named > 0 && start.named == start.titles.size())
                .toList();
        if (fitting.size() != 1) {
            throw new UnusableFileException(
                    file,
                    tables.isEmpty()
                            ? "there is no table for these rows. Give the script that creates it too."
                            : "name this file after its table. The tables are "
                                    + tables.stream()
                                            .limit(20)
                                            .map(DeclaredTable::name)
                                            .collect(Collectors.joining(", "))
                                    + ".");
        }
        skipped.change(
                fitting.get(0).line,
                "by these columns, the rows went into the table "
                        + fitting.get(0).table.name());
        return fitting.get(0);
    }

    /** The first line that names most columns is the header. Without one, line 0 is, and the widest reading counts. */
    private Start start(DeclaredTable table) {
        List<String> lines = text.lines().limit(MAX_LINES_ABOVE_HEADER).toList();
        Start best = new Start(table, ',', 0, List.of(), 0);
        for (int line = 1; line <= lines.size(); line++) {
            for (char delimiter : DELIMITERS) {
                List<String> titles = cells(lines.get(line - 1), delimiter);
                long named = titles.stream()
                        .filter(title -> table.column(title).isPresent())
                        .count();
                if (named > best.named && 2 * named >= titles.size()) {
                    best = new Start(table, delimiter, line, titles, named);
                } else if (line == 1 && best.named == 0 && titles.size() > best.titles.size()) {
                    best = new Start(table, delimiter, 0, titles, 0);
                }
            }
        }
        return best;
    }

    private List<String> columns(Start start) {
        List<String> declared = List.copyOf(start.table.types().keySet());
        if (start.line == 0) {
            if (start.titles.size() > declared.size()) {
                throw new UnusableFileException(
                        file,
                        1,
                        "the header must name columns of " + start.table.name() + ": " + String.join(", ", declared)
                                + ".");
            }
            skipped.change(1, "this names no column, so it is the first row, and the columns are in the table's order");
            return declared;
        }
        if (text.lines().limit(start.line - 1L).anyMatch(line -> !line.isBlank())) {
            skipped.skip(start.line - 1, "what stands above the header");
        }
        if (start.titles.contains("")) {
            throw new UnusableFileException(
                    file,
                    start.line,
                    "column " + (start.titles.indexOf("") + 1) + " has no title. Name it or remove it.");
        }
        // A title that fits no column may be that of one which ALTER TABLE adds; if not, PostgreSQL says so.
        return start.titles.stream()
                .map(title -> start.table.column(title).orElse(title.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private List<Row> rows(Start start, int width) {
        int offset = 0;
        for (int line = 0; line < start.line; line++) {
            int lineFeed = text.indexOf('\n', offset);
            offset = lineFeed < 0 ? text.length() : lineFeed + 1;
        }
        List<Row> rows = new ArrayList<>();
        int line = start.line + 1;
        try (CSVParser parser = CSVParser.parse(text.substring(offset), format(start.delimiter))) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, Arrays.asList(record.values()));
                List<String> filled = row.titles();
                if (start.line > 0 && filled.equals(start.titles)) {
                    skipped.skip(line, "the header, which is repeated here");
                } else if (filled.size() > width || (!filled.isEmpty() && record.size() < width)) {
                    throw new UnusableFileException(
                            file, line, "this row has " + record.size() + " cells, for " + width + " columns.");
                } else if (!filled.isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() > FileLimits.TABLE_ROWS) {
                    throw FileLimits.tooMany(file, FileLimits.TABLE_ROWS, "rows");
                }
                if ((long) rows.size() * width > FileLimits.TABLE_CELLS) {
                    throw FileLimits.tooMany(file, FileLimits.TABLE_CELLS, "cells");
                }
                line = start.line + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UnusableFileException(
                    file + ", line " + line,
                    "a quoted cell in this row is not closed properly. A double quote inside one is written twice.",
                    e);
        }
        if (!rows.isEmpty()) {
            Row last = rows.get(rows.size() - 1);
            last.titles().stream()
                    .filter(cell -> cell.matches("(?i)(?:grand )?(?:totals?|sum|average):?"))
                    .findFirst()
                    .ifPresent(
                            cell -> skipped.change(last.line, "the row with `" + cell + "` was read like any other"));
        }
        return rows;
    }

    private static List<String> cells(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream()
                    .findFirst()
                    .map(record -> new Row(0, Arrays.asList(record.values())).titles())
                    .orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setNullString("")
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
    }
}
