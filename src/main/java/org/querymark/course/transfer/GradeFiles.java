package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.gradebook.Gradebook;
import org.querymark.course.gradebook.Gradebooks;
import org.querymark.exchange.FileNames;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.exchange.grades.Mark;

/** Gradebooks as files, of all students or only of those who submitted something. */
@Stateless
public class GradeFiles {
    @Inject
    private Gradebooks gradebooks;

    public Download ofAssignment(long assignmentId, GradeFormat format, boolean onlySubmitted) {
        GradeSheet sheet = sheet(gradebooks.ofAssignment(assignmentId), "Question ", onlySubmitted);
        return download(sheet, format, format.write(sheet), format.notes(sheet));
    }

    public Download ofCourse(long courseId, GradeFormat format, boolean onlySubmitted) {
        GradeSheet sheet = sheet(gradebooks.ofCourse(courseId), "", onlySubmitted);
        return download(sheet, format, format.writeItems(sheet), format.notesOnItems(sheet));
    }

    private static Download download(GradeSheet sheet, GradeFormat format, byte[] content, List<String> notes) {
        return new Download(
                format.fileName(FileNames.stem(sheet.title() + " grades", "grades")),
                format.mediaType(),
                content,
                notes);
    }

    private static GradeSheet sheet(Gradebook gradebook, String prefix, boolean onlySubmitted) {
        GradeSheet sheet = new GradeSheet(
                gradebook.title(),
                gradebook.columns().stream()
                        .map(column -> new GradeSheet.Item(prefix + column.label(), column.maxMarks()))
                        .toList(),
                gradebook.rows().stream()
                        .map(line -> new GradeSheet.StudentMarks(
                                People.student(line.username(), line.name(), line.email(), line.identity()),
                                line.cells().stream().map(GradeFiles::mark).toList()))
                        .toList());
        return onlySubmitted ? sheet.onlySubmitted() : sheet;
    }

    /** A mark that a waiting submission could still change is not handed out as if it were final. */
    private static Mark mark(Gradebook.Cell cell) {
        return cell.pending() ? Mark.NOT_GRADED : new Mark(cell.isSubmitted(), cell.marks());
    }
}
