package org.querymark.course.schemas;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;

/** A course's schemas. Each is run on the sandbox before it is stored. */
@Stateless
public class Schemas {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private SchemaGraders graders;

    @Inject
    private Event<SchemaProposed> proposed;

    @Inject
    private Event<SchemaChanged> changed;

    @Inject
    private Consent consent;

    public List<CourseSchema> list(long courseId) {
        rights.staff(courseId);
        return records.list(
                CourseSchema.class, "from CourseSchema where course.id = ?1 order by lower(name), id", courseId);
    }

    public CourseSchema get(long schemaId) {
        return rights.forStaff(CourseSchema.class, schemaId);
    }

    public SchemaDefinition definition(long schemaId) {
        return scripts.definition(get(schemaId));
    }

    public SchemaOutline outline(long schemaId) {
        return scripts.outline(get(schemaId));
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseSchema create(long courseId, SchemaDefinition definition) {
        Course course = rights.instructor(courseId).getCourse();
        SchemaOutline outline = graders.outline(definition);
        return records.inTransaction(() -> scripts.add(course, definition, outline));
    }

    /** Submissions to the assignments that use it are regraded. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseSchema update(long schemaId, long version, SchemaDefinition definition) {
        Account author = rights.instructor(get(schemaId).getCourse().getId()).getAccount();
        SchemaOutline outline = graders.outline(definition);
        proposed.fire(new SchemaProposed(schemaId, definition));
        return records.inTransaction(() -> {
            CourseSchema schema = records.edit(CourseSchema.class, schemaId, version, "schema");
            String before = schema.getDigest();
            schema.redefine(definition);
            if (!schema.getDigest().equals(before)) {
                scripts.store(schema, definition, outline);
                changed.fire(new SchemaChanged(schema, author));
                consent.ask();
            }
            return schema;
        });
    }

    public void delete(long schemaId, long version) {
        rights.forInstructor(CourseSchema.class, schemaId);
        CourseSchema schema = records.edit(CourseSchema.class, schemaId, version, "schema");
        records.first(String.class, "select title from CourseAssignment where schema = ?1", schema)
                .ifPresent(title -> {
                    throw RefusedException.invalid("The assignment \"" + title + "\" uses this schema.");
                });
        records.remove(schema);
    }
}
