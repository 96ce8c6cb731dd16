package org.querymark.course.question;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Rights;
import org.querymark.edit.Component;
import org.querymark.edit.SearchMode;
import org.querymark.edit.Weights;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;

/** Shows the staff how a question grades. No submission is made. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class QuestionChecks {
    @Inject
    private Rights rights;

    @Inject
    private QuestionGraders graders;

    public QuestionReport report(long questionId) {
        CourseQuestion question = rights.forStaff(CourseQuestion.class, questionId);
        return graders.using(
                question, grader -> new QuestionReport(grader.check(), grader.datasets(), graders.survivors(question)));
    }

    /** Grades an answer to a question as it is given here, which need not have been saved. */
    public Trial tryAnswer(long assignmentId, Question question, String sql) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        CourseQuestion.requireSound(question);
        Function<QuestionGrader, Grade> grading = grader -> grader.grade(sql, SearchMode.GREEDY);
        Grade grade = graders.using(assignment, question, grading);
        if (grade.edits().isEmpty()) {
            return new Trial(grade, grade.marks());
        }
        Weights even =
                new Weights(Arrays.stream(Component.values()).collect(Collectors.toMap(each -> each, each -> 1.0)));
        Question evenly = question.withWeights(even);
        return new Trial(grade, graders.using(assignment, evenly, grading).marks());
    }
}
