package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Weights;
import org.querymark.schema.Assumptions;

/**
 * Everything that grading needs to know of an assignment.
 *
 * @param schema the DDL, as plain SQL statements
 * @param sampleData statements that load the rows which students see; empty if there are none
 * @param wrongAnswerCeiling the greatest share of the marks, from 0 to 1, for an answer that is not right
 */
public record Assignment(
        String title,
        String schema,
        String sampleData,
        Assumptions assumptions,
        Weights weights,
        @Nullable BigDecimal wrongAnswerCeiling,
        List<Question> questions) {
    public Assignment {
        questions = List.copyOf(questions);
    }
}
