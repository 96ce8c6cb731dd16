package org.querymark.canonical.rewrite;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.CommonTable;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Select;

/** What a rule may know of a node's surroundings: the facts there, and what the rest of the query makes of the node. */
public final class Scope {
    /** What the surroundings of a node can tell apart. */
    enum Sees {
        NULL_FROM_FALSE,
        DUPLICATES,
        ORDER
    }

    private final Facts facts;
    private final Set<Sees> sees;
    private final boolean cautious;
    private final boolean root;
    private final @Nullable Block owner;
    private @Nullable Block lastBlock;

    private Scope(Facts facts, Set<Sees> sees, boolean cautious, boolean root, @Nullable Block owner) {
        this.facts = facts;
        this.sees = sees;
        this.cautious = cautious;
        this.root = root;
        this.owner = owner;
    }

    static Scope ofRoot(Workspace workspace, boolean cautious) {
        return new Scope(Facts.none(workspace), EnumSet.of(Sees.DUPLICATES), cautious, true, null);
    }

    Scope inside(Facts inner, Set<Sees> seen) {
        return new Scope(inner, seen, cautious, false, owner);
    }

    Scope inside(Block block, Facts inner, Set<Sees> seen) {
        return new Scope(inner, seen, cautious, false, block);
    }

    /** For a WITH table, of whose uses nothing is known. Most rules could break the shape that recursion needs. */
    Scope inside(CommonTable table) {
        return new Scope(facts, EnumSet.allOf(Sees.class), cautious || table.recursive(), false, null);
    }

    /** The nearest block around the node. */
    Optional<Block> owner() {
        return Optional.ofNullable(owner);
    }

    Set<Sees> sees() {
        return sees;
    }

    /** Whether only the rules that tolerate anything apply. */
    public boolean isCautious() {
        return cautious;
    }

    public Facts facts() {
        return facts;
    }

    public Workspace workspace() {
        return facts.workspace();
    }

    public Identities ids() {
        return workspace().ids();
    }

    /** Whether the node is the whole query. */
    public boolean isRoot() {
        return root;
    }

    /** Whether the node is a condition of which only being true matters, as in WHERE. */
    public boolean nullCountsAsFalse() {
        return !sees.contains(Sees.NULL_FROM_FALSE);
    }

    /** Whether it matters how often the query here gives a row. It does not under EXISTS, for one. */
    public boolean duplicatesCount() {
        return sees.contains(Sees.DUPLICATES);
    }

    /** Whether a block further out depends on the order of this query's rows, as a LIMIT does. */
    public boolean orderCounts() {
        return sees.contains(Sees.ORDER);
    }

    /** Whether the block here would mean the same if its FROM gave each row more often. */
    public boolean ignoresRepeatedRows(Select select) {
        if (select.grouped()) {
            return Selects.find(select, Aggregate.class).stream().allMatch(Aggregates::ignoresDuplicates);
        }
        boolean deduplicated = select.distinct() || (!duplicatesCount() && select.limit() == null);
        return deduplicated && select.distinctOn().isEmpty() && !Selects.hasWindow(select);
    }

    /** The block here, with its facts. */
    @SuppressWarnings("ReferenceEquality") // one look at a block serves all rules until it changes
    public Block block(Select select) {
        if (lastBlock == null || lastBlock.select() != select) {
            lastBlock = new Block(select, facts);
        }
        return lastBlock;
    }

    /** What holds for the rows that an aggregate here runs over. A CASE around it says nothing of those. */
    public Facts rowFacts() {
        return owner == null ? Facts.none(workspace()) : owner.facts();
    }

    /** The ids of the sources of the nearest block around the node. */
    public Set<Integer> blockIds() {
        return owner == null ? Set.of() : owner.ids();
    }

    /** Tells which values are the same for any two rows that a window here runs over, if they agree on the seeds. */
    public Predicate<Expression> resultsFixedBy(List<Expression> seeds) {
        return owner == null ? unused -> false : owner.resultsFixedBy(seeds);
    }
}
