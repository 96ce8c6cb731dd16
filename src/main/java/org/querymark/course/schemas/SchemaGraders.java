package org.querymark.course.schemas;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.course.Internal;
import org.querymark.course.RefusedException;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Grader;
import org.querymark.grading.Question;
import org.querymark.grading.UnusableAssignmentException;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.SandboxException;

/**
 * Runs SQL against schemas. The schemas that were last used stay installed in the sandbox, and none is removed while it
 * is in use. The engine's failures leave here as refusals.
 */
@Internal
@ApplicationScoped
public class SchemaGraders {
    private static final Logger LOG = Logger.getLogger(SchemaGraders.class.getName());
    private static final int MOST_INSTALLED = 12;

    private static final class Slot {
        final Once<InstalledSchema> schema = new Once<>();
        int users;
    }

    /** By digest, the least recently used first. It also guards each slot's count of users. */
    private final Map<String, Slot> slots = new LinkedHashMap<>(MOST_INSTALLED, 1, true);

    @Inject
    private Sandbox sandbox;

    @Inject
    private SchemaScripts scripts;

    public SchemaOutline outline(SchemaDefinition definition) {
        return using(
                definition.digest(),
                () -> definition,
                installed -> SchemaOutline.of(
                        installed.grader().schema(),
                        installed.grader().sampleRows(),
                        installed.grader().notes()));
    }

    /** For checking many queries against a schema that may not be stored yet. */
    public void check(SchemaDefinition definition, Consumer<AssignmentGrader> checks) {
        using(definition.digest(), () -> definition, installed -> {
            checks.accept(installed.grader());
            return installed;
        });
    }

    public Optional<Problem> validate(CourseSchema schema, Question question, String sql, List<EarlierAnswer> earlier) {
        return using(schema, installed -> installed.grader().validate(question, sql, earlier));
    }

    public RunResult run(CourseSchema schema, Question question, String sql, List<EarlierAnswer> earlier) {
        return RunResult.of(using(schema, installed -> installed.grader().run(question, sql, earlier)));
    }

    public <T> T using(CourseSchema schema, Function<InstalledSchema, T> work) {
        return using(schema.getDigest(), () -> scripts.definition(schema), work);
    }

    private <T> T using(String digest, Supplier<SchemaDefinition> definition, Function<InstalledSchema, T> work) {
        Slot slot = enter(digest);
        try {
            return work.apply(slot.schema.get(() -> new InstalledSchema(
                    new Grader(sandbox).open(definition.get().withoutQuestions()))));
        } catch (UnusableAssignmentException e) {
            throw new RefusedException(RefusedException.Reason.INVALID, String.valueOf(e.getMessage()), e);
        } catch (SandboxException e) {
            LOG.log(Level.WARNING, "The sandbox failed", e);
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE,
                    "The database that runs queries did not answer. Try again in a moment.");
        } finally {
            leave(slot).forEach(SchemaGraders::uninstall);
        }
    }

    private Slot enter(String digest) {
        synchronized (slots) {
            Slot slot = slots.computeIfAbsent(digest, missing -> new Slot());
            slot.users++;
            return slot;
        }
    }

    /** Returns the slots that are to go: those that failed, and the idle ones beyond the limit. */
    private List<Slot> leave(Slot slot) {
        synchronized (slots) {
            slot.users--;
            slots.values()
                    .removeIf(each -> each.users == 0 && each.schema.ifMade().isEmpty());
            List<Slot> surplus = slots.values().stream()
                    .filter(each -> each.users == 0)
                    .limit(Math.max(0, slots.size() - MOST_INSTALLED))
                    .toList();
            slots.values().removeAll(surplus);
            return surplus;
        }
    }

    private static void uninstall(Slot slot) {
        try {
            slot.schema.ifMade().ifPresent(installed -> installed.grader().close());
        } catch (SandboxException e) {
            LOG.log(Level.WARNING, "A schema could not be removed from the sandbox", e);
        }
    }
}
