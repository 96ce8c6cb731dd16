package org.querymark.course.question;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.schemas.SchemaScripts;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;

/** An assignment with its schema and questions as one value, the same that the command line grades. */
@Stateless
public class Bundles {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private SchemaGraders graders;

    public Assignment export(long assignmentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        SchemaDefinition schema = scripts.definition(assignment.getSchema());
        Marking marking = assignment.getMarking();
        return new Assignment(
                assignment.getTitle(),
                schema.ddl(),
                schema.sampleData(),
                schema.assumptions(),
                marking.weights(),
                marking.wrongAnswerCeiling(),
                questionsOf(assignment),
                marking.rubric(),
                schema.dialect());
    }

    /**
     * Makes a draft of it, on a schema of the course that is the same, or else a new one. All of it, or nothing. The
     * title, weights, ceiling and rubric are those of the settings.
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseAssignment create(long courseId, Assignment bundle, AssignmentSettings settings) {
        Course course = rights.instructor(courseId).getCourse();
        SchemaDefinition schema = new SchemaDefinition(
                bundle.title(), bundle.schema(), bundle.sampleData(), bundle.assumptions(), bundle.dialect());
        SchemaOutline outline = graders.outline(schema);
        Set<String> labels = new HashSet<>();
        for (Question question : bundle.questions()) {
            CourseQuestion.requireSound(question);
            if (!labels.add(question.id())) {
                throw RefusedException.invalid("Two questions have the id \"" + question.id() + "\".");
            }
        }
        // Datasets are generated later, when the assignment is published.
        graders.check(schema, grader -> bundle.questions().forEach(question -> grader.question(question, List.of())));
        return records.inTransaction(
                () -> add(scripts.findOrAdd(course, schema, outline), settings, bundle.questions()));
    }

    /** A draft with the same settings and questions but no times, in this or another course of the caller's. */
    public CourseAssignment copy(long assignmentId, long toCourseId) {
        CourseAssignment original = rights.forInstructor(CourseAssignment.class, assignmentId);
        Course course = rights.instructor(toCourseId).getCourse();
        CourseSchema schema = original.getSchema();
        String title = original.getTitle();
        if (toCourseId == original.getCourse().getId()) {
            title = "Copy of " + title;
        } else {
            schema = scripts.findOrAdd(course, scripts.definition(schema), scripts.outline(schema));
        }
        AssignmentSettings settings = new AssignmentSettings(
                title.substring(0, Math.min(title.length(), Input.LINE)),
                original.getDescription(),
                original.getMode(),
                original.getHintLimit(),
                Timetable.ALWAYS_OPEN,
                original.getMarking(),
                original.isSatElsewhere());
        return add(schema, settings, questionsOf(original));
    }

    private CourseAssignment add(CourseSchema schema, AssignmentSettings settings, List<Question> questions) {
        CourseAssignment assignment = records.add(new CourseAssignment(schema, settings));
        for (int i = 0; i < questions.size(); i++) {
            records.add(new CourseQuestion(assignment, i + 1, questions.get(i)));
        }
        return assignment;
    }

    private List<Question> questionsOf(CourseAssignment assignment) {
        return Questions.inOrder(records, assignment).stream()
                .map(CourseQuestion::getQuestion)
                .toList();
    }
}
