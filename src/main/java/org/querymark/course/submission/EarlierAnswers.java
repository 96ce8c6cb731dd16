package org.querymark.course.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionGraders;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Grade;
import org.querymark.support.Lists;

/** Finds a student's answers to the questions before one, whose views an answer to it may read. */
@Internal
@ApplicationScoped
public class EarlierAnswers {
    @Inject
    private Records records;

    @Inject
    private SubmissionStore store;

    @Inject
    private QuestionGraders graders;

    /** As they stood when it was handed in, so that a later attempt moves no mark. Imported answers count as simultaneous. */
    public List<EarlierAnswer> of(Submission submission) {
        Work work = submission.getWork();
        return told(Lists.filter(
                withViews(work.getQuestion(), work.getStudent().getId()),
                earlier -> !earlier.getSubmittedAt().isAfter(submission.getSubmittedAt())
                        || (earlier.isImported() && submission.isImported())));
    }

    /** As they stand now. */
    public List<EarlierAnswer> before(CourseQuestion question, long studentId) {
        return told(withViews(question, studentId));
    }

    private List<Submission> withViews(CourseQuestion question, long studentId) {
        return records.list(Submission.class, """
                select s from Submission s join s.work w join w.question q
                where q.assignment.id = ?1 and q.place < ?2 and w.student.id = ?3 and s.replacedById is null
                and lower(s.answer) like '%view%' order by q.place, s.attempt""", question.getAssignment().getId(), question.getPlace(), studentId);
    }

    private List<EarlierAnswer> told(List<Submission> earlier) {
        return Lists.map(
                earlier,
                each -> new EarlierAnswer(
                        each.getWork().getQuestion().getLabel(), each.getAnswer(), () -> gradeOf(each)));
    }

    /** Its own job may not have run yet. */
    private Grade gradeOf(Submission submission) {
        return store.grade(submission)
                .filter(grade -> !submission.needsGrading())
                .orElseGet(() ->
                        graders.grade(submission.getWork().getQuestion(), submission.getAnswer(), of(submission)));
    }
}
