package org.querymark.course.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.roster.LmsIdentity;

/**
 * A table of marks: a row for each student, by name, and a column for each question or each assignment.
 */
public record Gradebook(String title, List<Heading> columns, List<Line> rows) {
    /**
     * One column.
     *
     * @param id of the question or the assignment
     */
    public record Heading(long id, String label, BigDecimal maxMarks) {}

    /**
     * One student's marks in one column.
     *
     * @param marks after overrides and late penalties; null if nothing was submitted, or nothing has marks yet
     * @param pending whether a submission that could change them is waiting for its grade
     */
    public record Cell(@Nullable BigDecimal marks, boolean pending) {
        static final Cell EMPTY = new Cell(null, false);

        public boolean isSubmitted() {
            return marks != null || pending;
        }
    }

    /**
     * One student's row.
     *
     * @param studentId their account's
     */
    public record Line(
            long studentId, String username, String name, String email, LmsIdentity identity, List<Cell> cells) {
        public Line {
            cells = List.copyOf(cells);
        }

        /** Null if no column has marks. */
        public @Nullable BigDecimal total() {
            return cells.stream()
                    .map(Cell::marks)
                    .filter(Objects::nonNull)
                    .reduce(BigDecimal::add)
                    .orElse(null);
        }
    }

    public Gradebook {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public BigDecimal maxMarks() {
        return columns.stream().map(Heading::maxMarks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
