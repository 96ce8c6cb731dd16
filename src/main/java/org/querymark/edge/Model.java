package org.querymark.edge;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.EndSpaces;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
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
    private final TestedQuery subject;
    private final Query tree;
    private final Vocabulary words;
    private final CompareOptions options;
    private final TestedQuery unrounded;
    private final TestedQuery numbered;
    private final Lazy<Example> empty;

    Model(GeneratorContext context, TestedQuery subject, Query tree, CompareOptions options) {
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
    TestedQuery variant(TestedQuery query, UnaryOperator<Query> change) {
        Query changed = query.tree() == null ? null : change.apply(query.tree());
        return changed == null || changed.equals(query.tree()) ? query : subject(changed);
    }

    TestedQuery subject(Query query) {
        return new TestedQuery(Syntax.of(schema()).print(query), query, schema());
    }

    GeneratorContext context() {
        return context;
    }

    Schema schema() {
        return context.schema();
    }

    TestedQuery subject() {
        return subject;
    }

    Query tree() {
        return tree;
    }

    Vocabulary words() {
        return words;
    }

    TestedQuery unrounded() {
        return unrounded;
    }

    TestedQuery numbered() {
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
                new Lazy<>(() -> context.sandbox().handle(rows)));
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
    Optional<Judgement> judge(Database database, TestedQuery expected, TestedQuery actual, Set<Allowance> allowances) {
        return SandboxRunner.judge(database, expected.sql(), actual.sql(), options(allowances));
    }

    /** The difference, unless it lies in spaces that a reader cannot see. */
    Optional<Difference> difference(Judgement judgement) {
        return judgement
                .difference()
                .filter(found -> subject.heedsEndSpaces() || !EndSpaces.explain(found.expected(), found.actual()));
    }
}
