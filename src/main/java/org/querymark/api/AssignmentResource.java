package org.querymark.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.gradebook.Gradebooks;
import org.querymark.course.question.Publishing;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.review.StudentWork;
import org.querymark.course.roster.Courses;
import org.querymark.course.student.AssignmentOverview;
import org.querymark.course.student.Dashboard;
import org.querymark.course.submission.Submission;
import org.querymark.course.transfer.AnswerFiles;
import org.querymark.course.transfer.AnswerPreview;
import org.querymark.course.transfer.AssignmentFiles;
import org.querymark.course.transfer.GradeFiles;
import org.querymark.course.transfer.Uploads;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Mapping;

/** One assignment: reading it, and for the staff its state, files, submissions and grades. */
@Path("assignments/{assignment}")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AssignmentResource {
    private static final int USUAL_PAGE = 100;
    private static final int LONGEST_PAGE = 1_000;

    record StateRequest(@Nullable String state) {}

    record ImportJson(
            int answers,
            List<String> strangers,
            int leftOut,
            int damaged,
            int replaced,
            AnswerFiles.@Nullable Imported imported,
            List<String> notes) {}

    @Inject
    private Courses courses;

    @Inject
    private Dashboard dashboard;

    @Inject
    private Assignments assignments;

    @Inject
    private Publishing publishing;

    @Inject
    private AssignmentFiles assignmentFiles;

    @Inject
    private AnswerFiles answerFiles;

    @Inject
    private StudentWork work;

    @Inject
    private Gradebooks gradebooks;

    @Inject
    private GradeFiles gradeFiles;

    @GET
    public AssignmentJson get(@PathParam("assignment") long id) {
        AssignmentOverview overview = dashboard.overview(id);
        return AssignmentJson.of(
                overview, overview.preview() ? assignments.get(id).getState() : null);
    }

    @PUT
    @Path("state")
    @Consumes(MediaType.APPLICATION_JSON)
    public AssignmentJson moveTo(@PathParam("assignment") long id, StateRequest request) {
        long version = assignments.get(id).getVersion();
        switch (Objects.toString(request.state(), "")) {
            case "draft" -> publishing.withdraw(id, version);
            case "published" -> publishing.publish(id, version);
            case "released" -> publishing.release(id, version);
            default -> throw new BadRequestException("`state` must be draft, published or released.");
        }
        return get(id);
    }

    @GET
    @Path("bundle")
    @Produces(MediaType.WILDCARD)
    public Response bundle(@PathParam("assignment") long id) {
        return Bodies.download(assignmentFiles.export(id));
    }

    @POST
    @Path("answers")
    public ImportJson importAnswers(@PathParam("assignment") long id, @Context UriInfo address, InputStream body)
            throws IOException {
        Parameters parameters = new Parameters(address, "dryRun", "enrol", "name", "satElsewhere", "attempts", "map");
        boolean enrol = parameters.flag("enrol");
        boolean satElsewhere = parameters.flag("satElsewhere");
        courses.membership(assignments.get(id).getCourse().getId()).requireInstructor();
        Attempts attempts = EnumUtils.getEnumIgnoreCase(Attempts.class, parameters.text("attempts", "merge"));
        if (attempts == null) {
            throw new BadRequestException("`attempts` must be merge, first, last or best.");
        }
        AnswerPreview preview = answerFiles.preview(
                id,
                List.of(Bodies.file(parameters.text("name", "answers"), body)),
                attempts,
                Uploads.reading(
                        () -> parameters.all("map").stream().map(Mapping::parse).toList()));
        Uploads.reading(preview.read()::requireAny);
        return new ImportJson(
                preview.answers(),
                preview.strangers().stream()
                        .map(author -> author.student().key())
                        .toList(),
                preview.leftOut(),
                preview.read().damaged(),
                preview.effects().replaced(),
                parameters.flag("dryRun")
                        ? null
                        : answerFiles.store(
                                id, preview, enrol, new ImportOptions(preview.source(), true, satElsewhere)),
                preview.notes());
    }

    @GET
    @Path("submissions")
    public Items<SubmissionJson> submissions(@PathParam("assignment") long id, @Context UriInfo address) {
        Parameters parameters = new Parameters(address, "after", "limit");
        int limit = (int) parameters.number("limit", USUAL_PAGE, 1, LONGEST_PAGE);
        List<Submission> page = work.page(id, parameters.number("after", 0, 0, Long.MAX_VALUE), limit + 1);
        String next = page.size() > limit
                ? Api.ROOT + "/assignments/" + id + "/submissions?limit=" + limit + "&after="
                        + page.get(limit - 1).getId()
                : null;
        return new Items<>(page.stream().limit(limit).map(SubmissionJson::of).toList(), next);
    }

    @GET
    @Path("grades")
    @Produces(MediaType.WILDCARD)
    public Response grades(
            @PathParam("assignment") long id,
            @QueryParam("format") @DefaultValue("json") String format,
            @QueryParam("onlySubmitted") boolean onlySubmitted) {
        return Bodies.grades(
                format, () -> gradebooks.ofAssignment(id), file -> gradeFiles.ofAssignment(id, file, onlySubmitted));
    }
}
