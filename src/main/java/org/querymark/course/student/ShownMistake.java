package org.querymark.course.student;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mistake, as far as it has been revealed.
 *
 * @param name null until the hints say what is wrong
 * @param deduction the marks that it took off; null while they would give more away than the hints do
 */
public record ShownMistake(@Nullable String name, @Nullable BigDecimal deduction, List<ShownEdit> edits) {
    public ShownMistake {
        edits = List.copyOf(edits);
    }
}
