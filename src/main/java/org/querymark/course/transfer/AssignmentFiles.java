package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.Bundles;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Zips;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.exchange.bundle.BundleWriter;
import org.querymark.exchange.script.SqlScript;

/** Assignments as the bundles that the command line grades, out and in. */
@Stateless
public class AssignmentFiles {
    /** A bundle that has been read, with the settings that it would have in the course. */
    public record Preview(AssignmentBundle bundle, AssignmentSettings settings) {}

    @Inject
    private Rights rights;

    @Inject
    private Bundles bundles;

    public Download export(long assignmentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        List<InputFile> files = Uploads.reading(
                () -> BundleWriter.files(bundles.export(assignmentId), BundleSettings.write(assignment)));
        return Download.zip(assignment.getTitle(), "assignment", Zips.pack(files));
    }

    public Preview preview(long courseId, List<InputFile> files) {
        Course course = rights.instructor(courseId).getCourse();
        AssignmentBundle bundle = Uploads.reading(() -> AssignmentBundle.read(files));
        return new Preview(bundle, BundleSettings.read(bundle, course.getTimeZone()));
    }

    /** Makes a draft, once the scripts and the model answers have run. If one fails, nothing is made. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public SqlScript.Loaded<CourseAssignment> create(long courseId, Preview preview) {
        return Uploads.loading(
                preview.bundle.script(),
                script -> bundles.create(courseId, preview.bundle.assignmentOn(script), preview.settings));
    }
}
