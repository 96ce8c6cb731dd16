package org.querymark.course.student;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Span;

/**
 * An edit, with the levels of its hint that have been revealed; the others are null. SQL stands between backquotes.
 *
 * @param deduction its share of the marks that the grader took off; only once marks are released
 */
public record ShownEdit(
        @Nullable Span span,
        String where,
        @Nullable String what,
        @Nullable String how,
        @Nullable BigDecimal deduction) {}
