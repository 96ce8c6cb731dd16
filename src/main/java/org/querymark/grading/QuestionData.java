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
import org.querymark.support.Lists;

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
        generated = stored == null ? ifFillable(question, source::datasets) : List.copyOf(stored);
        all = List.copyOf(Lists.concat(generated, own(assignment, question)));
    }

    /** The instructor's own. */
    static List<Dataset> own(AssignmentGrader assignment, Question question) {
        List<Dataset> own = new ArrayList<>();
        for (int i = 0; i < question.datasets().size(); i++) {
            try {
                own.add(assignment.installation().datasetOf(question.datasets().get(i)));
            } catch (ScriptException unusable) {
                String line = unusable.line() > 0 ? ", line " + unusable.line() : "";
                throw new UnusableAssignmentException(
                        "Question " + question.id() + ", dataset " + (i + 1) + line + ": " + unusable.reason(),
                        unusable);
            }
        }
        return own;
    }

    List<Dataset> generated() {
        return generated;
    }

    List<Dataset> all() {
        return all;
    }

    TestSet testSet() {
        return ifFillable(question, source::generate);
    }

    static <T> T ifFillable(Question question, Supplier<T> generation) {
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
