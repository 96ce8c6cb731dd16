package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Weights;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Requirement;

/**
 * One question of an assignment.
 *
 * @param text Markdown
 * @param answers the model answers; an answer is right if it agrees with one of them
 * @param acceptedAnswers students' answers that the instructor has accepted; they count as model answers do
 * @param weights those that differ from the assignment's
 * @param datasets the instructor's own test databases, each as statements that load it
 * @param rubric what differs from the assignment's, with the deductions of the requirements
 * @param requirements what is asked for besides the rows
 */
public record Question(
        String id,
        String text,
        BigDecimal marks,
        List<String> answers,
        List<String> acceptedAnswers,
        Weights weights,
        QuestionOptions options,
        List<String> datasets,
        Rubric rubric,
        List<Requirement> requirements) {
    /** Stored questions may lack the last two. */
    public Question(
            String id,
            String text,
            BigDecimal marks,
            List<String> answers,
            List<String> acceptedAnswers,
            Weights weights,
            QuestionOptions options,
            List<String> datasets,
            @Nullable Rubric rubric,
            @Nullable List<Requirement> requirements) {
        this.id = id;
        this.text = text;
        this.marks = marks;
        this.answers = List.copyOf(answers);
        this.acceptedAnswers = List.copyOf(acceptedAnswers);
        this.weights = weights;
        this.options = options;
        this.datasets = List.copyOf(datasets);
        this.rubric = rubric == null ? Rubric.UNSTATED : rubric;
        this.requirements = requirements == null ? List.of() : Requirement.requireConsistent(requirements);
    }

    /** A question with its assignment's rubric, and no requirements. */
    public Question(
            String id,
            String text,
            BigDecimal marks,
            List<String> answers,
            List<String> acceptedAnswers,
            Weights weights,
            QuestionOptions options,
            List<String> datasets) {
        this(id, text, marks, answers, acceptedAnswers, weights, options, datasets, null, null);
    }

    /** A question with even weights and the default options. */
    public Question(String id, String text, BigDecimal marks, List<String> answers) {
        this(id, text, marks, answers, List.of(), Weights.EVEN, QuestionOptions.DEFAULT, List.of());
    }

    /** The question with its assignment's weights, ceiling and rubric, wherever it has none of its own. */
    public Question inheriting(Weights usual, @Nullable BigDecimal ceiling, Rubric defaults) {
        return new Question(
                id,
                text,
                marks,
                answers,
                acceptedAnswers,
                usual.overriddenBy(weights),
                options.wrongAnswerCeiling() == null ? options.withCeiling(ceiling) : options,
                datasets,
                defaults.overriddenBy(rubric),
                requirements);
    }

    public Question withAcceptedAnswers(List<String> acceptedAnswers) {
        return new Question(
                id, text, marks, answers, acceptedAnswers, weights, options, datasets, rubric, requirements);
    }

    public Question withWeights(Weights weights) {
        return new Question(
                id, text, marks, answers, acceptedAnswers, weights, options, datasets, rubric, requirements);
    }

    public Question withOptions(QuestionOptions options) {
        return new Question(
                id, text, marks, answers, acceptedAnswers, weights, options, datasets, rubric, requirements);
    }

    public Question withRubric(Rubric rubric) {
        return new Question(
                id, text, marks, answers, acceptedAnswers, weights, options, datasets, rubric, requirements);
    }

    public Question withRequirements(List<Requirement> requirements) {
        return new Question(
                id, text, marks, answers, acceptedAnswers, weights, options, datasets, rubric, requirements);
    }
}
