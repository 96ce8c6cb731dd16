package org.querymark.exchange.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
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
    private final Notes notes;
    private final List<Sheet.Line> lines = new ArrayList<>();
    private @Nullable Header header;
    private List<String> widestAbove = List.of();
    private long cells;

    SheetBuilder(String file, Predicate<Header> isHeader, Notes notes) {
        this.file = file;
        this.isHeader = isHeader;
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
        return false;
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

    Sheet build(String wanted) {
        if (header != null) {
            Set<String> seen = new HashSet<>();
            for (String title : header.titles()) {
                if (!title.isEmpty() && !seen.add(title.toLowerCase(Locale.ROOT))) {
                    throw new UnusableFileException(file, "two columns are called `" + title + "`. Rename one.");
                }
            }
            return new Sheet(file, header, List.copyOf(lines));
        }
        if (widestAbove.isEmpty()) {
            throw new UnusableFileException(file, "it is empty.");
        }
        String found = StringUtils.abbreviate(String.join(", ", widestAbove), 160);
        throw new UnusableFileException(file, "its header must name " + wanted + ". It has: " + found);
    }
}
