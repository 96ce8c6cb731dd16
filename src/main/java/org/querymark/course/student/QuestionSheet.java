package org.querymark.course.student;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.grading.QuestionOptions;
import org.querymark.statement.text.ScriptKind;

/**
 * All that the workbench shows of a question.
 *
 * @param attemptsLeft null if there is no limit
 * @param latePenalty the percentage that an answer would lose if it were submitted now
 */
public record QuestionSheet(
        AssignmentOverview assignment,
        QuestionProgress question,
        ScriptKind kind,
        QuestionOptions options,
        SchemaOutline outline,
        @Nullable Draft draft,
        @Nullable Integer attemptsLeft,
        BigDecimal latePenalty) {}
