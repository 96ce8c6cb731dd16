package org.querymark.api;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.gradebook.Gradebook;

/** The marks of a course by assignment, or of an assignment by question. */
record GradebookJson(String title, BigDecimal maxMarks, List<ColumnJson> columns, List<StudentJson> students) {
    record ColumnJson(long id, String label, BigDecimal maxMarks) {}

    record CellJson(@Nullable BigDecimal marks, boolean pending) {}

    record StudentJson(
            long id,
            String username,
            String name,
            String email,
            String idNumber,
            List<CellJson> cells,
            @Nullable BigDecimal total) {}

    static GradebookJson of(Gradebook gradebook) {
        return new GradebookJson(
                gradebook.title(),
                gradebook.maxMarks(),
                gradebook.columns().stream()
                        .map(column -> new ColumnJson(column.id(), column.label(), column.maxMarks()))
                        .toList(),
                gradebook.rows().stream()
                        .map(line -> new StudentJson(
                                line.studentId(),
                                line.username(),
                                line.name(),
                                line.email(),
                                line.identity().idNumber(),
                                line.cells().stream()
                                        .map(cell -> new CellJson(cell.marks(), cell.pending()))
                                        .toList(),
                                line.total()))
                        .toList());
    }
}
