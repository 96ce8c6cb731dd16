package org.querymark.course.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Secrets;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.schemas.InstalledSchema;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.edit.SearchMode;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.policy.Policy;

/** Prepares graders for questions, on their stored datasets where there are any. Call it outside a transaction. */
@Internal
@ApplicationScoped
public class QuestionGraders {
    @Inject
    private Records records;

    @Inject
    private SchemaGraders schemas;

    @Inject
    private Clock clock;

    public Grade grade(CourseQuestion question, String sql, List<EarlierAnswer> earlier) {
        return using(question, grader -> grader.grade(sql, earlier, SearchMode.GREEDY));
    }

    /**
     * Grades an answer again, under a marking policy that need not be the question's. Once the assignment has closed,
     * the whole class is known, and its right answers guide the search for edits.
     */
    public Grade regrade(CourseQuestion stored, Policy policy, String sql, List<EarlierAnswer> earlier) {
        CourseAssignment assignment = stored.getAssignment();
        Question written = stored.getQuestion();
        Question question = stored.marking().rubric().policyInForce() == policy
                ? written
                : written.withRubric(written.rubric().withPolicy(policy));
        boolean open = !assignment.isSatElsewhere()
                && assignment
                        .getTerms()
                        .phaseAt(clock.instant(), assignment.getState())
                        .isAccepting();
        return schemas.using(assignment.getSchema(), installed -> {
            QuestionGrader alone = prepared(installed, assignment, question, stored.getId());
            // Each regrade has a revision of its own, so it reads the class once.
            QuestionGrader grader = open
                    ? alone
                    : installed.question(
                            key(assignment, question, stored.getId()) + " " + stored.getRevision(),
                            () -> alone.forClass(answersTo(stored)));
            return grader.grade(sql, earlier, SearchMode.GREEDY);
        });
    }

    private List<String> answersTo(CourseQuestion question) {
        return records.list(String.class, """
                select s.answer from Submission s join s.work w
                where w.question.id = ?1 and w.preview = false and s.preview = false and s.replacedById is null""", question.getId());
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
        return using(
                assignment,
                question,
                grader -> stored(assignment, question).orElseGet(() -> generatedBy(grader, assignment, question)));
    }

    List<QuestionReport.Survivor> survivors(CourseQuestion question) {
        return stored(question.getAssignment(), question.getQuestion())
                .map(GeneratedDatasets::survivors)
                .orElse(List.of());
    }

    private Optional<GeneratedDatasets> stored(CourseAssignment assignment, Question question) {
        return GeneratedDatasets.find(
                records, assignment.getCourse().getId(), GeneratedDatasets.basisOf(assignment.getSchema(), question));
    }

    private static GeneratedDatasets generatedBy(
            QuestionGrader grader, CourseAssignment assignment, Question question) {
        return GeneratedDatasets.of(GeneratedDatasets.basisOf(assignment.getSchema(), question), grader.testSet());
    }

    private <T> T using(
            CourseAssignment assignment, Question written, @Nullable Long storedId, Function<QuestionGrader, T> work) {
        return schemas.using(
                assignment.getSchema(), installed -> work.apply(prepared(installed, assignment, written, storedId)));
    }

    /** One installed schema serves all its assignments, so each question carries what its assignment says. */
    private QuestionGrader prepared(
            InstalledSchema installed, CourseAssignment assignment, Question written, @Nullable Long storedId) {
        return installed.question(key(assignment, written, storedId), () -> {
            Question question = assignment.getMarking().appliedTo(written);
            Optional<GeneratedDatasets> found = stored(assignment, question);
            QuestionGrader grader = found.map(stored -> installed.grader().question(question, stored.datasets()))
                    .orElseGet(() -> installed.grader().question(question));
            if (storedId != null) {
                found.orElseGet(() -> generatedBy(grader, assignment, question)).store(records, storedId);
            }
            return grader;
        });
    }

    private static String key(CourseAssignment assignment, Question written, @Nullable Long storedId) {
        return assignment.getCourse().getId() + " " + storedId + " "
                + Secrets.digest(Json.write(assignment.getMarking().appliedTo(written)));
    }
}
