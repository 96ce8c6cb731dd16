package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.edit.Weights;

/**
 * One question of an assignment.
 *
 * @param text Markdown
 * @param answers the model answers; an answer is right if it agrees with one of them
 * @param acceptedAnswers students' answers that the instructor has accepted; they count as model answers do
 * @param weights those that differ from the assignment's
 * @param datasets the instructor's own test databases, each as statements that load it
 */
public record Question(
        String id,
        String text,
        BigDecimal marks,
        List<String> answers,
        List<String> acceptedAnswers,
        Weights weights,
        QuestionOptions options,
        List<String> datasets) {
    public Question {
        answers = List.copyOf(answers);
        acceptedAnswers = List.copyOf(acceptedAnswers);
        datasets = List.copyOf(datasets);
    }

    /** A question with even weights and the default options. */
    public Question(String id, String text, BigDecimal marks, List<String> answers) {
        this(id, text, marks, answers, List.of(), Weights.EVEN, QuestionOptions.DEFAULT, List.of());
    }
}
