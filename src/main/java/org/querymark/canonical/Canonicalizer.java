package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Constraints;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.order.Arrangement;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.rewrite.Caution;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;
import org.querymark.canonical.semantic.SemanticRules;
import org.querymark.canonical.syntactic.SyntacticRules;
import org.querymark.parse.AnswerText;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Query;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/**
 * Rewrites the queries of one schema to canonical forms. It accepts any tree, even one that PostgreSQL would reject,
 * and works in a bounded number of steps. Thread-safe.
 */
public final class Canonicalizer {
    /** What {@link #explain} calls the step that orders and names the parts. */
    private static final String ARRANGE = "Arrange";

    private static final int REMEMBERED = 256;
    private static final RuleSet MERGING = SyntacticRules.ALL.followedBy(SemanticRules.MERGING);
    private static final Logger LOG = Logger.getLogger(Canonicalizer.class.getName());

    /** An arranged query between two stages of the work. */
    private record Stage(Query query, boolean cautious) {}

    /** An edit search asks for the same draft again for each model answer. */
    private final Memo<Query, CanonicalForm> forms = Memo.ofSize(REMEMBERED);

    /** Queries that were written differently meet at one of the stages, and share the work from there on. */
    private final Memo<Stage, Stage> simplified = Memo.ofSize(REMEMBERED);

    private final Memo<Stage, Query> unfolded = Memo.ofSize(REMEMBERED);

    private final Memo<Table, List<Expression>> checks = Memo.ofSize(REMEMBERED);

    private final ProofOptions options;
    private final Schema schema;
    private final SchemaOddities oddities;
    private final Constraints constraints;
    private final RuleSet normalizing;
    private final RuleSet simplifying;
    private final RuleSet unfolding;
    private final RuleSet all;

    public Canonicalizer(Schema schema, ProofOptions options) {
        this(
                schema,
                options,
                SemanticRules.simplifying(options.outerToInnerJoin(), options.redundantJoinRemoval()),
                SemanticRules.unfolding(options.outerToInnerJoin(), options.redundantJoinRemoval()));
    }

    Canonicalizer(Schema schema, ProofOptions options, List<Rule<?>> simplifyingRules, List<Rule<?>> unfoldingRules) {
        this(schema, options, SyntacticRules.ALL, simplifyingRules, unfoldingRules);
    }

    private Canonicalizer(
            Schema schema,
            ProofOptions options,
            RuleSet normalizing,
            List<Rule<?>> simplifyingRules,
            List<Rule<?>> unfoldingRules) {
        this.normalizing = normalizing;
        this.options = options;
        this.schema = schema;
        oddities = new SchemaOddities(schema);
        constraints = new Constraints(schema, this::checksOf);
        simplifying = normalizing.followedBy(simplifyingRules);
        unfolding = new RuleSet(unfoldingRules);
        all = simplifying.followedBy(unfolding.rules());
    }

    /** One that also spells out what the solver has no formula for. It keeps columns in their order. */
    public static Canonicalizer forSolver(Schema schema) {
        return new Canonicalizer(
                schema,
                new ProofOptions(true, true, true),
                SyntacticRules.ALL.followedBy(SemanticRules.SOLVER_FIRST),
                SemanticRules.simplifying(true, true),
                Lists.concat(SemanticRules.unfolding(true, true), SemanticRules.SOLVER_UNFOLDING));
    }

    public ProofOptions options() {
        return options;
    }

    /**
     * The query simplified and arranged, but still in the shape that people write, with its GROUP BY and its windows.
     * It suits measuring how far two queries are apart. Fewer queries meet in it than in the canonical form.
     */
    public Query compact(Query query) {
        return unlessFaulty(
                query,
                () -> Positions.restored(simplified(withoutBareColumns(query)).query()));
    }

    /** The query's canonical form, which is worked out when it is first needed. */
    public CanonicalForm canonicalize(Query query) {
        return forms.recall(query, unused -> new CanonicalForm(this, withoutBareColumns(query)));
    }

    /** The query with the columns that its groups determine among their keys, if that leaves nothing to be cautious of. */
    public Query withoutBareColumns(Query query) {
        if (!schema.dialect().allowsBareColumns() || Grouping.isLegalThroughout(query)) {
            return query;
        }
        Query grouped = unlessFaulty(query, () -> DeterminedColumns.grouped(query, workspace(query)));
        return needsCaution(grouped) ? query : grouped;
    }

    /** The form of the tree that was read from a text; none if the text may fail where the tree does not. */
    public Optional<CanonicalForm> canonicalize(AnswerText text, Query tree) {
        // The tree does not say that a table is filled whole, before any condition outside it can shield a division.
        boolean fillsTables = text.tokens().stream().anyMatch(token -> token.is("materialized"));
        return text.isExact() && !(fillsTables && Hazards.holdsFailure(tree))
                ? Optional.of(canonicalize(tree))
                : Optional.empty();
    }

    /** The way to the canonical form, which is the query of the last step. */
    public List<Step> explain(Query query) {
        List<Step> steps = new ArrayList<>();
        BiConsumer<String, Query> observer = (rule, after) -> steps.add(new Step(rule, Positions.restored(after)));
        if (!oddities.redefinesComparisons()) {
            unfold(simplify(normalize(withoutBareColumns(query), observer), observer), observer);
        }

        return steps;
    }

    Query fullForm(Query query) {
        return unlessFaulty(query, () -> unfolded.recall(simplified(query), stage -> unfold(stage, null)));
    }

    Workspace workspace(Query query) {
        return new Workspace(constraints, Identities.after(query));
    }

    /** The conditions that no row of the table makes false, as far as they can be read and always give the same. */
    public List<Expression> checksOf(Table table) {
        return checks.recall(table, new CheckReader(schema)::read);
    }

    /** Whether the query holds something unknown or unpredictable, so that no fact about it can be trusted. */
    public boolean needsCaution(Query query) {
        return oddities.redefinesComparisons() || oddities.mixesCollations(query) || Caution.isNeededFor(query);
    }

    Guards guards(Query query) {
        Query unique = UniqueIds.in(query, Identities.after(query));
        Workspace workspace = workspace(unique);
        Query merged = new Fixpoint(workspace, needsCaution(query), null).reach(unique, MERGING);
        return new Guards(merged, schema.tables(), workspace);
    }

    private Stage simplified(Query query) {
        return simplified.recall(normalize(query, null), stage -> simplify(stage, null));
    }

    /** Where a later rule can choose among equal tables or branches, its choice must not follow the order of writing. */
    private Stage normalize(Query query, @Nullable BiConsumer<String, Query> observer) {
        boolean cautious = needsCaution(query);
        Query unique = UniqueIds.in(query, Identities.after(query));
        Query normal = new Fixpoint(workspace(unique), cautious, observer).reach(unique, normalizing);
        return new Stage(arranged(normal, /* equatesColumns= */ false, observer), cautious);
    }

    private Stage simplify(Stage stage, @Nullable BiConsumer<String, Query> observer) {
        Query simple = fixpoint(stage, observer).reach(stage.query(), simplifying);
        return new Stage(arranged(simple, !stage.cautious(), observer), stage.cautious());
    }

    @SuppressWarnings("ReferenceEquality") // a query that no rule touched is the very same object
    private Query unfold(Stage stage, @Nullable BiConsumer<String, Query> observer) {
        Fixpoint fixpoint = fixpoint(stage, observer);
        Query query = stage.query();
        query = fixpoint.anyFires(query, unfolding) ? fixpoint.reach(query, all) : query;
        query = fixpoint.reach(query, SemanticRules.FINISHING);
        return Positions.restored(query == stage.query() ? query : arranged(query, !stage.cautious(), observer));
    }

    private Fixpoint fixpoint(Stage stage, @Nullable BiConsumer<String, Query> observer) {
        return new Fixpoint(workspace(stage.query()), stage.cautious(), observer);
    }

    private Query arranged(Query query, boolean equatesColumns, @Nullable BiConsumer<String, Query> observer) {
        Query arranged = Arrangement.of(query, options.columnOrderCounts(), equatesColumns);
        if (observer != null && !arranged.equals(query)) {
            observer.accept(ARRANGE, arranged);
        }
        return arranged;
    }

    /** A fault in a rule may cost an answer its proof, but not its grade: a query is always equivalent to itself. */
    private Query unlessFaulty(Query query, Supplier<Query> rewritten) {
        try {
            return oddities.redefinesComparisons() ? query : rewritten.get();
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.log(Level.WARNING, "A query could not be canonicalized, and is compared as it was written", fault);
            return query;
        }
    }
}
