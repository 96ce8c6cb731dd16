package org.querymark.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.student.Feedback;
import org.querymark.course.student.Feedbacks;
import org.querymark.course.student.Submissions;
import org.querymark.course.student.SubmitOutcome;

/** The caller's own attempts at a question. */
@Path("questions/{question}/submissions")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class QuestionResource {
    /** With {@code evenIfInvalid}, an answer that does not run is taken in graded mode too, and costs an attempt. */
    record SubmitRequest(@Nullable String sql, boolean evenIfInvalid) {}

    @Inject
    private Submissions submissions;

    @Inject
    private Feedbacks feedbacks;

    @GET
    public Items<FeedbackJson> history(@PathParam("question") long questionId) {
        return Items.of(feedbacks.history(questionId).stream().map(FeedbackJson::of));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response submit(@PathParam("question") long questionId, SubmitRequest request) {
        String sql = request.sql();
        if (sql == null) {
            throw new BadRequestException("The field `sql` is missing.");
        }
        SubmitOutcome outcome = request.evenIfInvalid()
                ? new SubmitOutcome(submissions.submitAnyway(questionId, sql), null, false)
                : submissions.submit(questionId, sql);
        Feedback feedback = outcome.feedback();
        if (feedback == null) {
            String cause = Objects.requireNonNull(outcome.rejection()).describe(sql);
            throw RefusedException.invalid(
                    "The answer does not run, so it was not submitted and no attempt was used. " + cause);
        }
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, Api.ROOT + "/submissions/" + feedback.submissionId())
                .entity(FeedbackJson.of(feedback))
                .build();
    }
}
