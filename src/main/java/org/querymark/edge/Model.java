package org.querymark.edge;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.EndSpaces;
import org.querymark.dataset.Subject;
import org.querymark.dataset.constraint.PostgresRunner;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.engine.Agreement;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Allowance;
import org.querymark.parse.Syntax;
import org.querymark.query.Query;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;
import org.querymark.schema.Schema;
import org.querymark.support.Lazy;

/** A model answer, in the forms that answers are held against. Thread-safe. */
final class Model {
    private final GeneratorContext context;
    private final Subject subject;
    private final Query tree;
    private final Vocabulary words;
    private final CompareOptions options;
    private final Subject unrounded;
    private final Subject numbered;
    private final Lazy<Example> empty;

    Model(GeneratorContext context, Subject subject, Query tree, CompareOptions options) {
        this.context = context;
        this.subject = subject;
        this.tree = tree;
        this.words = new Vocabulary(context.schema(), subject.texts());
        this.options = options;
        this.unrounded = variant(subject, Readings::unrounded);
        this.numbered = variant(subject, Readings::numbered);
        this.empty = new Lazy<>(() -> example(new MemoryDatabase(context.schema())));
    }

    /** The query itself if the change leaves it as it is. */
    Subject variant(Subject query, UnaryOperator<Query> change) {
        Query changed = query.tree() == null ? null : change.apply(query.tree());
        return changed == null || changed.equals(query.tree()) ? query : subject(changed);
    }

    Subject subject(Query query) {
        return new Subject(Syntax.of(schema()).print(query), query, schema());
    }

    GeneratorContext context() {
        return context;
    }

    Schema schema() {
        return context.schema();
    }

    Subject subject() {
        return subject;
    }

    Query tree() {
        return tree;
    }

    Vocabulary words() {
        return words;
    }

    Subject unrounded() {
        return unrounded;
    }

    Subject numbered() {
        return numbered;
    }

    /** The database without rows. */
    Example empty() {
        return empty.get();
    }

    Example example(MemoryDatabase rows) {
        return example(rows, subject.simulation().orElse(null));
    }

    /** With the caller's own simulation of the model answer. */
    Example example(MemoryDatabase rows, @Nullable Simulation simulation) {
        return new Example(
                rows,
                SimulatedResult.of(simulation, rows),
                new Lazy<>(() -> context.postgres().handle(rows)));
    }

    boolean agrees(SimulatedResult expected, SimulatedResult actual, Set<Allowance> allowances) {
        return Agreement.of(asSeen(expected), asSeen(actual), options(allowances)) == Agreement.SAME;
    }

    private CompareOptions options(Set<Allowance> allowances) {
        return allowances.contains(Allowance.REPEATS) ? options.withIgnoresRepeats(true) : options;
    }

    private SimulatedResult asSeen(SimulatedResult result) {
        return subject.heedsEndSpaces() ? result : result.withoutEndSpaces();
    }

    /** Nothing if PostgreSQL will not load the rows. */
    Optional<Judgement> judge(Database database, Subject expected, Subject actual, Set<Allowance> allowances) {
        return PostgresRunner.judge(database, expected.sql(), actual.sql(), options(allowances));
    }

    /** The difference, unless it lies in spaces that a reader cannot see. */
    Optional<Difference> difference(Judgement judgement) {
        return judgement
                .difference()
                .filter(found -> subject.heedsEndSpaces() || !EndSpaces.explain(found.expected(), found.actual()));
    }
}
