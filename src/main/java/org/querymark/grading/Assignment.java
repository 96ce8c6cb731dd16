package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Weights;
import org.querymark.grading.policy.Rubric;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/**
 * Everything that grading needs to know of an assignment.
 *
 * @param schema the DDL, as plain SQL statements
 * @param sampleData statements that load the rows which students see; empty if there are none
 * @param wrongAnswerCeiling the greatest share of the marks, from 0 to 1, for an answer that is not right
 * @param rubric the marking policy, and deductions for kinds of mistake
 */
public record Assignment(
        String title,
        String schema,
        String sampleData,
        Assumptions assumptions,
        Weights weights,
        @Nullable BigDecimal wrongAnswerCeiling,
        List<Question> questions,
        Rubric rubric,
        Dialect dialect) {
    public Assignment {
        questions = List.copyOf(questions);
        rubric.requireKindsOnly();
    }

    /** An assignment in PostgreSQL, with the default rubric. */
    public Assignment(
            String title,
            String schema,
            String sampleData,
            Assumptions assumptions,
            Weights weights,
            @Nullable BigDecimal wrongAnswerCeiling,
            List<Question> questions) {
        this(
                title,
                schema,
                sampleData,
                assumptions,
                weights,
                wrongAnswerCeiling,
                questions,
                Rubric.UNSTATED,
                Dialect.POSTGRESQL);
    }

    /** An assignment in PostgreSQL. */
    public Assignment(
            String title,
            String schema,
            String sampleData,
            Assumptions assumptions,
            Weights weights,
            @Nullable BigDecimal wrongAnswerCeiling,
            List<Question> questions,
            Rubric rubric) {
        this(
                title,
                schema,
                sampleData,
                assumptions,
                weights,
                wrongAnswerCeiling,
                questions,
                rubric,
                Dialect.POSTGRESQL);
    }

    public Assignment withDialect(Dialect dialect) {
        return new Assignment(
                title, schema, sampleData, assumptions, weights, wrongAnswerCeiling, questions, rubric, dialect);
    }

    public Assignment withSchema(String schema, String sampleData) {
        return new Assignment(
                title, schema, sampleData, assumptions, weights, wrongAnswerCeiling, questions, rubric, dialect);
    }

    public Assignment withRubric(Rubric rubric) {
        return new Assignment(
                title, schema, sampleData, assumptions, weights, wrongAnswerCeiling, questions, rubric, dialect);
    }
}
