package org.querymark.course.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Secrets;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Marking;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.edit.SearchMode;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;

/** Prepares graders for questions, on their stored datasets where there are any. Call it outside a transaction. */
@Internal
@ApplicationScoped
public class QuestionGraders {
    @Inject
    private Records records;

    @Inject
    private SchemaGraders schemas;

    public Grade grade(CourseQuestion question, String sql) {
        return using(question, grader -> grader.grade(sql, SearchMode.GREEDY));
    }

    /** Datasets that have to be generated are stored. */
    <T> T using(CourseQuestion question, Function<QuestionGrader, T> work) {
        return using(question.getAssignment(), question.getQuestion(), question.getId(), work);
    }

    /** For a question that is not stored, or not as it stands here. */
    <T> T using(CourseAssignment assignment, Question question, Function<QuestionGrader, T> work) {
        return using(assignment, question, null, work);
    }

    GeneratedDatasets generate(CourseAssignment assignment, Question question) {
        return new GeneratedDatasets(
                GeneratedDatasets.basisOf(assignment.getSchema(), question),
                using(assignment, question, QuestionGrader::datasets));
    }

    private <T> T using(
            CourseAssignment assignment, Question written, @Nullable Long storedId, Function<QuestionGrader, T> work) {
        Question question = withDefaults(written, assignment.getMarking());
        long courseId = assignment.getCourse().getId();
        String key = courseId + " " + storedId + " " + Secrets.digest(Json.write(question));
        return schemas.using(
                assignment.getSchema(),
                installed -> work.apply(installed.question(key, () -> {
                    String basis = GeneratedDatasets.basisOf(assignment.getSchema(), question);
                    QuestionGrader grader = GeneratedDatasets.find(records, courseId, basis)
                            .map(stored -> installed.grader().question(question, stored.datasets()))
                            .orElseGet(() -> installed.grader().question(question));
                    if (storedId != null) {
                        new GeneratedDatasets(basis, grader.datasets()).store(records, storedId);
                    }
                    return grader;
                })));
    }

    /** One installed schema serves all its assignments, so each question carries its assignment's weights and ceiling. */
    private static Question withDefaults(Question question, Marking marking) {
        return question.inheriting(
                marking.weights(), marking.wrongAnswerCeiling(), Rubric.UNSTATED.withPolicy(Policy.EDITS));
    }
}
