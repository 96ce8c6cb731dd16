package org.querymark.canonical.semantic;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;

/** The semantic rules, in the order in which they are tried. */
public final class SemanticRules {
    /** The rules that bring the constants in an expression to one form. */
    public static final RuleSet CONSTANTS = new RuleSet(List.of(
            new RemoveIdleCast(),
            new TypeConstants(),
            new FoldConstants(),
            new ArrayTestAsInList(),
            new ExpandInList()));

    /** The rules that are applied once all others are done, since those would undo them. */
    public static final RuleSet FINISHING =
            new RuleSet(List.of(new CloseGroupBy(), new SplitTextOnNulls(), new RemoveResultCast()));

    /** The rules that merge subqueries as PostgreSQL does, and leave conditions in their order. */
    public static final List<Rule<?>> MERGING = List.of(
            new RemoveIdleCast(),
            new TypeConstants(),
            new ExpandInList(),
            new InlineView(),
            new SimplifyLimit(),
            new MergeDerivedTable(),
            new MergeSoleTable());

    /** The rules that only a proof by the solver can afford, which is sought once for an answer and not for each draft. */
    public static final List<Rule<?>> SOLVER_FIRST = List.of(new MergeNestedAggregates(), new RowNumberAsDistinct());

    public static final List<Rule<?>> SOLVER_UNFOLDING =
            List.of(new UnfoldPositionalWindow(), new UnfoldDistinctOn(), new UnfoldGroupingSets());

    private SemanticRules() {}

    /** The rules that leave a query in a shape that people write. */
    public static List<Rule<?>> simplifying(boolean outerToInnerJoin, boolean redundantJoinRemoval) {
        List<Rule<?>> rules = new ArrayList<>(CONSTANTS.rules());
        rules.addAll(List.of(
                new InlineView(),
                new SplitRowComparison(),
                new TextTestAsLike(),
                new SimplifyLike(),
                new SimplifyTruthTest(),
                new SplitNullTest(),
                new SimplifyNullSafeTest(),
                new CompareWithItself(),
                new IsolateOperand(),
                new YearAsRange(),
                new EnumerateCheckedValues(),
                new SimplifyCase(),
                new CaseAsCoalesce(),
                new SimplifyCoalesce(),
                new CompareBranches(),
                new SimplifyAggregate(),
                new DistributeSum(),
                new AverageByHand(),
                new SimplifyWindow(),
                new CountAsExists(),
                new LookupAsExists(),
                new HoistFromExists(),
                new SplitExists(),
                new ExistsOverUnion(),
                new DecideCondition(),
                new MergeRanges(),
                new MergeComparisons(),
                new FactorConditions(),
                new MergeExists(),
                new LiftSetOrder(),
                new TypeBranches(),
                new DropAll(),
                new UnionAsOr(redundantJoinRemoval),
                new SetOperationAsExists(),
                new GatherJoins(),
                new MergeDerivedTable(),
                new AggregateTableAsValue(),
                new MergeSoleTable(),
                new PruneColumns(),
                new UnwrapSetOperation(),
                new HavingToWhere(),
                new ChooseRepresentatives(),
                new AntiJoinAsNotExists()));
        if (outerToInnerJoin) {
            rules.addAll(List.of(new NullRejectedOuterJoin(), new OuterJoinOnForeignKey()));
        }
        if (redundantJoinRemoval) {
            rules.addAll(List.of(new RemoveUnusedLeftJoin(), new RemoveParentJoin()));
        }
        rules.addAll(List.of(
                new MergeSelfJoin(redundantJoinRemoval),
                new PruneGroupBy(),
                new GroupByAsDistinct(),
                new PruneOrderBy(),
                new SimplifyLimit(),
                new RemoveDistinct(),
                new PullUpDistinct(),
                new UnnestExists(),
                new DistinctTableAsExists(),
                new PushIntoDerivedTable()));
        // Last, since its search costs most.
        if (redundantJoinRemoval) {
            rules.add(new FoldRepeatedTable());
        }
        return rules;
    }

    /** The rules that spell groups, windows and lookups as subqueries, so that all ways of writing them meet. */
    public static List<Rule<?>> unfolding(boolean outerToInnerJoin, boolean redundantJoinRemoval) {
        List<Rule<?>> rules = new ArrayList<>(List.of(
                new UnfoldGrouping(),
                new UnfoldWindow(),
                new AggregateConditionsToWhere(),
                new DistinctAggregateAsTable(),
                new SimplifyScalarSubquery(),
                new ExtremeAsExists(),
                new TopValueAsExtreme(),
                new WithTiesAsCount(),
                new LookupAsJoin(),
                new SubstituteConstants(),
                new DistinctAsExists(redundantJoinRemoval)));
        if (outerToInnerJoin) {
            rules.add(new LeftJoinAsLookup());
        }
        return rules;
    }
}
