package org.querymark.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.review.ReviewedSubmission;
import org.querymark.course.review.StudentWork;
import org.querymark.course.student.Feedbacks;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.grades.GradeJson;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.grading.Grade;

/** One submission: as its author may see it, and with its whole result for the staff. */
@Path("submissions/{submission}")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SubmissionResource {
    /** The {@code grade} is the grader's own, as the command line prints it; {@code marks} has overrides and penalties too. */
    record ResultJson(
            SubmissionJson submission,
            @Nullable BigDecimal marks,
            long daysLate,
            boolean counts,
            @Nullable GradeJson grade) {}

    @Inject
    private Feedbacks feedbacks;

    @Inject
    private StudentWork work;

    @GET
    public FeedbackJson get(@PathParam("submission") long id) {
        return FeedbackJson.of(feedbacks.get(id));
    }

    @POST
    @Path("hints")
    public FeedbackJson revealHint(@PathParam("submission") long id) {
        return FeedbackJson.of(feedbacks.revealHint(id));
    }

    @GET
    @Path("result")
    public ResultJson result(@PathParam("submission") long id) {
        ReviewedSubmission reviewed = work.get(id);
        SubmissionJson submission = SubmissionJson.of(reviewed.submission());
        Answer answer = new Answer(Student.known(submission.username()), submission.question(), submission.sql());
        Grade grade = reviewed.grade();
        return new ResultJson(
                submission,
                reviewed.marks(),
                reviewed.daysLate(),
                reviewed.counts(),
                grade == null ? null : GradeJson.of(new GradedAnswer(answer, grade)));
    }
}
