package org.querymark.course.schemas;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.roster.Course;

/** The large parts of schemas. */
@Internal
@ApplicationScoped
public class SchemaScripts {
    @Inject
    private Records records;

    /** Refused if the schema has been redefined since it was read, so that no scripts go under another's digest. */
    public SchemaDefinition definition(CourseSchema schema) {
        List<?> rows = records.rows("""
                SELECT t.ddl, t.sample_data FROM schema_script t JOIN course_schema s ON s.id = t.schema_id
                WHERE s.id = ?1 AND s.digest = ?2""", schema.getId(), schema.getDigest());
        if (rows.isEmpty()) {
            throw new RefusedException(RefusedException.Reason.CONFLICT, "The schema has just been edited. Try again.");
        }
        Object[] row = (Object[]) rows.get(0);
        return new SchemaDefinition(
                schema.getName(), (String) row[0], (String) row[1], schema.getAssumptions(), schema.getDialect());
    }

    /** Needs no sandbox, so questions can be read while it is down. */
    public SchemaOutline outline(CourseSchema schema) {
        Object json = records.rows("SELECT outline_json FROM schema_script WHERE schema_id = ?1", schema.getId())
                .get(0);
        return Json.read((String) json, SchemaOutline.class);
    }

    /** The course's schema that makes the same database as this definition, which is added if there is none. */
    public CourseSchema findOrAdd(Course course, SchemaDefinition definition, SchemaOutline outline) {
        return records.first(
                        CourseSchema.class,
                        "from CourseSchema where course = ?1 and digest = ?2 order by id",
                        course,
                        definition.digest())
                .orElseGet(() -> add(course, definition, outline));
    }

    /** For a schema that came from a file. Graders are shared by digest, so a false one would reach other courses. */
    public void redigest(CourseSchema schema) {
        schema.redefine(definition(schema));
    }

    CourseSchema add(Course course, SchemaDefinition definition, SchemaOutline outline) {
        CourseSchema schema = records.add(new CourseSchema(course, definition));
        store(schema, definition, outline);
        return schema;
    }

    void store(CourseSchema schema, SchemaDefinition definition, SchemaOutline outline) {
        records.execute("""
                INSERT INTO schema_script VALUES (?1, ?2, ?3, ?4) ON CONFLICT (schema_id)
                DO UPDATE SET ddl = excluded.ddl, sample_data = excluded.sample_data, outline_json = excluded.outline_json""", schema.getId(), definition.ddl(), definition.sampleData(), Json.write(outline));
    }
}
