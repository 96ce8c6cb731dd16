package org.querymark.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.dataset.QuestionDatasets;
import org.querymark.dataset.TestSet;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.UnfillableSchemaException;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.ScriptException;

/** A question's generated datasets and the instructor's own, and what they show of its model answers. */
final class QuestionData {
    private final Question question;
    private final QuestionDatasets source;
    private final List<Dataset> generated;
    private final List<Dataset> all;

    /** Accepted answers have no part in the generation, so that accepting one leaves the datasets as they are. */
    QuestionData(
            AssignmentGrader assignment, Question question, List<TestedQuery> models, @Nullable List<Dataset> stored) {
        this.question = question;
        source = assignment
                .generator()
                .question(
                        models.subList(0, question.answers().size()),
                        question.options().forComparison());
        generated = stored == null ? ifFillable(source::datasets) : List.copyOf(stored);
        List<Dataset> both = new ArrayList<>(generated);
        for (int i = 0; i < question.datasets().size(); i++) {
            try {
                both.add(assignment.installation().datasetOf(question.datasets().get(i)));
            } catch (ScriptException unusable) {
                String line = unusable.line() > 0 ? ", line " + unusable.line() : "";
                throw new UnusableAssignmentException(
                        "Question " + question.id() + ", dataset " + (i + 1) + line + ": " + unusable.reason(),
                        unusable);
            }
        }
        all = List.copyOf(both);
    }

    List<Dataset> generated() {
        return generated;
    }

    List<Dataset> all() {
        return all;
    }

    TestSet testSet() {
        return ifFillable(source::generate);
    }

    private <T> T ifFillable(Supplier<T> generation) {
        try {
            return generation.get();
        } catch (UnfillableSchemaException unfillable) {
            throw new UnusableAssignmentException(
                    "Question " + question.id() + ": " + unfillable.getMessage(), unfillable);
        }
    }

    List<Finding> check() {
        return source.check(all);
    }
}
