package org.querymark.course.schemas;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import org.querymark.course.Editable;
import org.querymark.course.Json;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.InCourse;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/** A schema of a course. Its scripts, which may be large, are kept apart, in {@link SchemaScripts}. */
@Entity
public class CourseSchema extends Editable implements InCourse {
    @ManyToOne(optional = false)
    private Course course;

    private String name;
    private String assumptionsJson;
    private String digest;

    @Enumerated(EnumType.STRING)
    private Dialect dialect;

    protected CourseSchema() {}

    CourseSchema(Course course, SchemaDefinition definition) {
        this.course = course;
        redefine(definition);
    }

    final void redefine(SchemaDefinition definition) {
        name = definition.name();
        assumptionsJson = Json.write(definition.assumptions());
        dialect = definition.dialect();
        digest = definition.digest();
    }

    @Override
    public Course getCourse() {
        return course;
    }

    public String getName() {
        return name;
    }

    public Dialect getDialect() {
        return dialect;
    }

    public Assumptions getAssumptions() {
        return Json.read(assumptionsJson, Assumptions.class);
    }

    /** Changes with the dialect, the scripts and the assumptions, and with nothing else. */
    public String getDigest() {
        return digest;
    }
}
