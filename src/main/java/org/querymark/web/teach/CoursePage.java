package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.Schemas;
import org.querymark.web.Address;

/** A course's assignments and schemas, as its staff see them. */
@Named
@ViewScoped
public class CoursePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignmentService;

    @Inject
    private Schemas schemaService;

    private final long courseId = Address.id("course");
    private List<CourseAssignment> assignments = List.of();
    private List<CourseSchema> schemas = List.of();

    @PostConstruct
    void load() {
        assignments = assignmentService.list(courseId);
        schemas = schemaService.list(courseId);
    }

    /** The titles of the assignments that are asked about the schema. */
    public String usersOf(CourseSchema schema) {
        return assignments.stream()
                .filter(assignment -> assignment.getSchema().getId() == schema.getId())
                .map(CourseAssignment::getTitle)
                .collect(Collectors.joining(", "));
    }

    public long getCourseId() {
        return courseId;
    }

    public List<CourseAssignment> getAssignments() {
        return assignments;
    }

    public List<CourseSchema> getSchemas() {
        return schemas;
    }
}
