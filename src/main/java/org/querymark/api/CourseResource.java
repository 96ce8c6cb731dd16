package org.querymark.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.gradebook.Gradebooks;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.Rosters;
import org.querymark.course.student.Dashboard;
import org.querymark.course.transfer.AssignmentFiles;
import org.querymark.course.transfer.GradeFiles;
import org.querymark.course.transfer.RosterFiles;
import org.querymark.course.transfer.RosterPreview;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.script.SqlScript;

/** The caller's courses, and what each holds. */
@Path("courses")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CourseResource {
    record CourseJson(long id, String title, String timeZone, Role role) {}

    record CreatedJson(long id, List<String> notes) {}

    record RosterJson(long added, long updated, long unchanged, List<String> notes) {}

    @Inject
    private Courses courses;

    @Inject
    private Dashboard dashboard;

    @Inject
    private Assignments assignments;

    @Inject
    private AssignmentFiles assignmentFiles;

    @Inject
    private Rosters rosters;

    @Inject
    private RosterFiles rosterFiles;

    @Inject
    private Gradebooks gradebooks;

    @Inject
    private GradeFiles gradeFiles;

    @GET
    public Items<CourseJson> list() {
        return Items.of(courses.mine().stream()
                .map(mine -> new CourseJson(
                        mine.courseId(), mine.title(), mine.timeZone().getId(), mine.role())));
    }

    @GET
    @Path("{course}/assignments")
    public Items<AssignmentJson> assignments(@PathParam("course") long courseId) {
        if (courses.membership(courseId).role().isStaff()) {
            return Items.of(assignments.list(courseId).stream()
                    .map(each -> AssignmentJson.of(dashboard.overview(each.getId()), each.getState())));
        }
        return Items.of(dashboard.ofCourse(courseId).stream().map(overview -> AssignmentJson.of(overview, null)));
    }

    @POST
    @Path("{course}/assignments")
    public Response importAssignment(@PathParam("course") long courseId, InputStream body) throws IOException {
        courses.membership(courseId).requireInstructor();
        InputFile file = Bodies.file("assignment.zip", body);
        AssignmentFiles.Preview preview = assignmentFiles.preview(
                courseId, List.of(file.isZip() ? file : Bodies.file("assignment.yaml", file.open())));
        SqlScript.Loaded<CourseAssignment> made = assignmentFiles.create(courseId, preview);
        long id = made.result().getId();
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, Api.ROOT + "/assignments/" + id)
                .entity(new CreatedJson(
                        id,
                        Stream.concat(preview.bundle().notes().stream(), made.skipped().stream())
                                .toList()))
                .build();
    }

    @POST
    @Path("{course}/roster")
    public RosterJson importRoster(@PathParam("course") long courseId, @Context UriInfo address, InputStream body)
            throws IOException {
        Parameters parameters = new Parameters(address, "dryRun", "skip");
        boolean dryRun = parameters.flag("dryRun");
        courses.membership(courseId).requireInstructor();
        RosterPreview preview =
                rosterFiles.preview(courseId, Bodies.file("roster", body)).without(parameters.all("skip"));
        if (!dryRun) {
            rosters.enrol(courseId, preview.entries());
        }
        return new RosterJson(
                preview.added(),
                preview.updated(),
                preview.unchanged(),
                Stream.concat(
                                preview.notes().stream(),
                                preview.changes().stream()
                                        .filter(change -> !change.note().isEmpty())
                                        .map(change -> change.profile().username() + ": " + change.note()))
                        .toList());
    }

    @GET
    @Path("{course}/grades")
    @Produces(MediaType.WILDCARD)
    public Response grades(
            @PathParam("course") long courseId,
            @QueryParam("format") @DefaultValue("json") String format,
            @QueryParam("onlySubmitted") boolean onlySubmitted) {
        return Bodies.grades(
                format,
                () -> gradebooks.ofCourse(courseId),
                file -> gradeFiles.ofCourse(courseId, file, onlySubmitted));
    }
}
