package org.querymark.canonical;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Constraints;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.order.Arrangement;
import org.querymark.canonical.rewrite.Caution;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;
import org.querymark.canonical.semantic.SemanticRules;
import org.querymark.canonical.syntactic.SyntacticRules;
import org.querymark.query.Identities;
import org.querymark.query.Query;
import org.querymark.query.SetOperation;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;
import org.querymark.schema.TableName;

/**
 * Rewrites the queries of one schema to canonical forms. It accepts any tree, even one that PostgreSQL would reject,
 * and works in a bounded number of steps. Thread-safe.
 */
public final class Canonicalizer {
    /** What {@link #explain} calls the step that orders and names the parts. */
    private static final String ARRANGE = "Arrange";

    private static final int REMEMBERED_FORMS = 128;
    private static final Logger LOG = Logger.getLogger(Canonicalizer.class.getName());

    /** An edit search asks for the same draft again for each model answer, and once more when it writes the fix. */
    private final Cache<Query, CanonicalForm> recent = Caffeine.newBuilder()
            .maximumSize(REMEMBERED_FORMS)
            .executor(Runnable::run)
            .build();

    private final ProofOptions options;
    private final Constraints constraints;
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
        this.options = options;
        constraints = new Constraints(schema, new CheckReader(schema)::read);
        simplifying = SyntacticRules.ALL.followedBy(simplifyingRules);
        unfolding = new RuleSet(unfoldingRules);
        all = simplifying.followedBy(unfolding.rules());
    }

    public ProofOptions options() {
        return options;
    }

    /** The query after the syntactic rules alone. Parts that none of them touches are the very same objects. */
    public Query syntactic(Query query) {
        return unlessFaulty(
                query,
                () -> new Fixpoint(workspace(query), Caution.isNeededFor(query), null)
                        .reach(query, SyntacticRules.ALL));
    }

    /**
     * The query simplified and arranged, but still in the shape that people write, with its GROUP BY and its windows.
     * It suits measuring how far two queries are apart. Fewer queries meet in it than in the canonical form.
     */
    public Query compact(Query query) {
        return unlessFaulty(query, () -> rewrite(query, /* unfolds= */ false, null));
    }

    /** The query's canonical form, which is worked out when it is first needed. */
    public CanonicalForm canonicalize(Query query) {
        return recent.get(query, unused -> new CanonicalForm(this, query));
    }

    /** The way to the canonical form, which is the query of the last step. */
    public List<Step> explain(Query query) {
        List<Step> steps = new ArrayList<>();
        rewrite(query, /* unfolds= */ true, (rule, after) -> steps.add(new Step(rule, Positions.restored(after))));

        return steps;
    }

    Query fullForm(Query query) {
        return unlessFaulty(query, () -> rewrite(query, /* unfolds= */ true, null));
    }

    Workspace workspace(Query query) {
        return new Workspace(constraints, Identities.after(query));
    }

    private Query rewrite(Query query, boolean unfolds, @Nullable BiConsumer<String, Query> observer) {
        boolean cautious = Caution.isNeededFor(query);
        Query current = UniqueIds.in(query, Identities.after(query));
        // Where a rule could choose among equal tables or branches, its choice must not follow the order of writing.
        if (offersChoices(current)) {
            current = arranged(
                    new Fixpoint(workspace(current), cautious, observer).reach(current, SyntacticRules.ALL),
                    /* equatesColumns= */ false,
                    observer);
        }
        Fixpoint fixpoint = new Fixpoint(workspace(current), cautious, observer);
        current = fixpoint.reach(current, simplifying);
        if (unfolds) {
            current = fixpoint.anyFires(current, unfolding) ? fixpoint.reach(current, all) : current;
            current = fixpoint.reach(current, SemanticRules.FINISHING);
        }
        return Positions.restored(arranged(current, !cautious, observer));
    }

    private static boolean offersChoices(Query query) {
        Set<TableName> tables = new HashSet<>();
        return Trees.anyMatch(
                query,
                node -> node instanceof SetOperation
                        || (node instanceof TableScan scan
                                && !tables.add(scan.table().name())));
    }

    private Query arranged(Query query, boolean equatesColumns, @Nullable BiConsumer<String, Query> observer) {
        Query arranged = Arrangement.of(query, options.columnOrderCounts(), equatesColumns);
        if (observer != null) {
            observer.accept(ARRANGE, arranged);
        }
        return arranged;
    }

    /** A fault in a rule may cost an answer its proof, but not its grade: a query is always equivalent to itself. */
    private static Query unlessFaulty(Query query, Supplier<Query> rewritten) {
        try {
            return rewritten.get();
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.log(Level.WARNING, "A query could not be canonicalized, and is compared as it was written", fault);
            return query;
        }
    }
}
