package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.roster.Courses;
import org.querymark.course.schemas.CourseSchema;
import org.querymark.course.schemas.SchemaDefinition;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.schemas.Schemas;
import org.querymark.course.transfer.Uploads;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.script.SqlScript;
import org.querymark.sandbox.ScriptException;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;
import org.querymark.web.Address;
import org.querymark.web.Notices;
import org.querymark.web.files.Upload;

/** One schema: its diagram, its scripts and its assumptions. Without {@code schema} in the address, a new one. */
@Named
@ViewScoped
public class SchemaPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A longer script is not sent to the browser; it is replaced by uploading. */
    private static final int LONGEST_EDITABLE = 300_000;

    /** Uploaded files that wait for the instructor's word. */
    public record Replacement(SqlScript script, String keptRows, boolean changesTables) {}

    @Inject
    private Schemas schemas;

    @Inject
    private Courses courses;

    private final Upload upload = new Upload();
    private final List<AssumptionRow> assumptions = new ArrayList<>();
    private long courseId;
    private @Nullable CourseSchema stored;
    private @Nullable SchemaOutline outline;
    private @Nullable SchemaDiagram diagram;
    private transient @Nullable Replacement replacement;
    private String name = "";
    private @Nullable String ddl = "";
    private @Nullable String rows = "";
    private boolean noNullsBeyondSample;
    private Dialect dialect = Dialect.POSTGRESQL;

    @PostConstruct
    void load() {
        Optional<Long> id = Address.optionalId("schema");
        if (id.isEmpty()) {
            courseId = Address.id("course");
            courses.membership(courseId).requireInstructor();
            return;
        }
        stored = schemas.get(id.get());
        courseId = stored.getCourse().getId();
        outline = schemas.outline(id.get());
        diagram = SchemaDiagram.of(outline.schema());
        SchemaDefinition definition = schemas.definition(id.get());
        name = definition.name();
        dialect = definition.dialect();
        ddl = definition.ddl().length() > LONGEST_EDITABLE ? null : definition.ddl();
        rows = definition.sampleData().length() > LONGEST_EDITABLE ? null : definition.sampleData();
        noNullsBeyondSample = definition.assumptions().noNullsBeyondSample();
        definition.assumptions().constraints().forEach(each -> assumptions.add(AssumptionRow.of(each)));
    }

    /** An empty form gives a schema without tables, for questions that define their own. */
    public void save() {
        String tables = ddl != null ? ddl : definition().ddl();
        String sample = rows != null ? rows : definition().sampleData();
        SqlScript script = Uploads.reading(() -> SqlScript.read(
                List.of(InputFile.ofText("Tables", tables), InputFile.ofText("Sample rows", sample)), chosen()));
        store(tables.isBlank() && sample.isBlank() ? script : withTables(script), "");
    }

    private static SqlScript withTables(SqlScript script) {
        if (script.schema().isBlank()) {
            throw RefusedException.invalid("There is no CREATE TABLE statement in this.");
        }
        return script;
    }

    /** Files that hold only rows replace only the rows, and those that hold only tables only the tables. */
    public void saveUpload() {
        replacement = null;
        List<InputFile> files = upload.take();
        if (stored == null) {
            name = files.get(0).name().replaceFirst("(?<=.)\\.\\w+$", "");
            store(withTables(Uploads.reading(() -> SqlScript.read(files, chosen()))), "");
            return;
        }
        SchemaDefinition before = definition();
        InputFile tables = InputFile.ofText("Tables", before.ddl());
        SqlScript script = Uploads.reading(() -> {
            SqlScript alone = SqlScript.read(List.of(tables), dialect).readRows(files);
            return alone.schema().isBlank()
                    ? SqlScript.read(
                            Stream.concat(Stream.of(tables), files.stream()).toList(), dialect)
                    : alone;
        });
        replacement = new Replacement(
                script,
                script.hasRows() ? "" : before.sampleData(),
                !script.schema().strip().equals(before.ddl().strip()));
    }

    /** A second step, since only an Ajax request can be warned that answers will be regraded. */
    public void replace() {
        Replacement chosen = Objects.requireNonNull(replacement);
        store(withTables(chosen.script), chosen.keptRows);
    }

    public @Nullable Replacement getReplacement() {
        return replacement;
    }

    /** A new schema that is left at the default takes the dialect of its statements. */
    private @Nullable Dialect chosen() {
        return stored == null && dialect == Dialect.POSTGRESQL ? null : dialect;
    }

    /** Any {@code keptRows} stand in for those of the script. */
    private void store(SqlScript script, String keptRows) {

        SqlScript.Loaded<CourseSchema> saved = Uploads.loading(script, loaded -> {
            try {
                return store(loaded.dialect(), loaded.schema(), keptRows.isBlank() ? loaded.rows() : keptRows);
            } catch (RefusedException refusal) {
                ScriptException cause = ExceptionUtils.throwableOfType(refusal, ScriptException.class);
                if (keptRows.isBlank() || cause == null || cause.part() != ScriptException.Part.SAMPLE_DATA) {
                    throw refusal;
                }
                throw RefusedException.invalid("Nothing was changed, since the sample rows do not fit these tables."
                        + " Upload rows with the tables, or first empty Sample rows. "
                        + script.dialect().title() + " says: "
                        + cause.reason());
            }
        });
        Notices.done("The schema is saved." + (keptRows.isBlank() ? "" : " Its sample rows are kept."));
        Upload.warn(
                Stream.concat(saved.skipped().stream(), script.notes().stream()).toList());
        Address.goTo("/teach/schema?schema=" + saved.result().getId());
    }

    private CourseSchema store(Dialect system, String tables, String sampleRows) {
        SchemaDefinition definition = new SchemaDefinition(
                name,
                tables,
                sampleRows,
                new Assumptions(
                        assumptions.stream().map(AssumptionRow::assumption).toList(), noNullsBeyondSample),
                system);
        return stored == null
                ? schemas.create(courseId, definition)
                : schemas.update(stored.getId(), stored.getVersion(), definition);
    }

    private SchemaDefinition definition() {
        return schemas.definition(Objects.requireNonNull(stored).getId());
    }

    public void delete() {
        CourseSchema schema = Objects.requireNonNull(stored);
        schemas.delete(schema.getId(), schema.getVersion());
        Notices.done("The schema is deleted.");
        Address.goTo("/teach/schemas?course=" + courseId);
    }

    public void addAssumption() {
        assumptions.add(new AssumptionRow());
    }

    public void removeAssumption(AssumptionRow row) {
        assumptions.remove(row);
    }

    /** With those that assumptions name in another spelling, so that each stays chosen. */
    public List<String> getTableNames() {
        return Stream.concat(
                        Objects.requireNonNull(outline).schema().tables().stream()
                                .map(table -> table.name().sql()),
                        assumptions.stream().map(AssumptionRow::getTable).filter(table -> !table.isEmpty()))
                .distinct()
                .toList();
    }

    public List<Dialect> getDialects() {
        return List.of(Dialect.values());
    }

    public Dialect getDialect() {
        return dialect;
    }

    public void setDialect(Dialect dialect) {
        this.dialect = dialect;
    }

    public Upload getUpload() {
        return upload;
    }

    public List<AssumptionRow> getAssumptions() {
        return assumptions;
    }

    public long getCourseId() {
        return courseId;
    }

    public @Nullable CourseSchema getStored() {
        return stored;
    }

    public @Nullable SchemaOutline getOutline() {
        return outline;
    }

    public @Nullable SchemaDiagram getDiagram() {
        return diagram;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getDdl() {
        return ddl;
    }

    public void setDdl(@Nullable String ddl) {
        this.ddl = ddl;
    }

    public @Nullable String getRows() {
        return rows;
    }

    public void setRows(@Nullable String rows) {
        this.rows = rows;
    }

    public boolean isNoNullsBeyondSample() {
        return noNullsBeyondSample;
    }

    public void setNoNullsBeyondSample(boolean noNullsBeyondSample) {
        this.noNullsBeyondSample = noNullsBeyondSample;
    }
}
