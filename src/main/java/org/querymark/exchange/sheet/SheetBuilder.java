package org.querymark.exchange.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;

/** Collects a table's rows as a reader meets them: first what stands above the header, then the header, then data. */
final class SheetBuilder {
    /** How far down the header is looked for. */
    static final int HEADER_ROWS = 50;

    private final String file;
    private final Predicate<Header> isHeader;
    private final boolean html;
    private final Notes notes;
    private final List<Sheet.Line> lines = new ArrayList<>();
    private @Nullable Header header;
    private List<String> widestAbove = List.of();
    private int widest;
    private long cells;

    SheetBuilder(String file, Predicate<Header> isHeader, boolean html, Notes notes) {
        this.file = file;
        this.isHeader = isHeader;
        this.html = html;
        this.notes = notes;
    }

    /** Takes this row for the header, if it is one. */
    boolean offerHeader(List<String> row) {
        Header candidate = new Header(row);
        if (isHeader.test(candidate)) {
            header = candidate;
            return true;
        }
        List<String> titles =
                candidate.titles().stream().filter(title -> !title.isEmpty()).toList();
        widestAbove = titles.size() > widestAbove.size() && widestAbove.size() < 2 ? titles : widestAbove;
        widest = Math.max(widest, titles.size());
        return false;
    }

    /** The most cells that a row which was not taken for the header had. */
    int widest() {
        return widest;
    }

    boolean hasHeader() {
        return header != null;
    }

    void add(Sheet.Line line) {
        cells += line.cells().size();
        if (cells > FileLimits.TABLE_CELLS) {
            throw FileLimits.tooMany(file, FileLimits.TABLE_CELLS, "cells");
        }
        if (line.isEmpty()) {
            return;
        }
        if (repeatsHeader(line)) {
            notes.add(file, line.number(), "the header is repeated here, and was skipped.");
            return;
        }

        if (lines.size() == FileLimits.TABLE_ROWS) {
            throw FileLimits.tooMany(file, FileLimits.TABLE_ROWS, "rows");
        }

        lines.add(line);
    }

    private boolean repeatsHeader(Sheet.Line line) {
        List<String> titles = Objects.requireNonNull(header).titles();
        return IntStream.range(0, titles.size())
                .allMatch(column -> titles.get(column).equals(line.word(column)));
    }

    Optional<Sheet> build() {
        return Optional.ofNullable(header).map(found -> new Sheet(file, found, List.copyOf(lines), html));
    }

    UnusableFileException noHeader(String wanted) {
        String none = html ? "it is a web page without a table." : "it is empty.";
        return new UnusableFileException(file, widestAbove.isEmpty() ? none : new Header(widestAbove).lacks(wanted));
    }
}
