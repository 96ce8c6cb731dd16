package org.querymark.canonical.semantic;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;
import org.querymark.canonical.semantic.clauses.GroupByAsDistinct;
import org.querymark.canonical.semantic.clauses.HavingToWhere;
import org.querymark.canonical.semantic.clauses.PruneGroupBy;
import org.querymark.canonical.semantic.clauses.PruneOrderBy;
import org.querymark.canonical.semantic.clauses.PullUpDistinct;
import org.querymark.canonical.semantic.clauses.RemoveDistinct;
import org.querymark.canonical.semantic.clauses.SimplifyLimit;
import org.querymark.canonical.semantic.conditions.ArrayTestAsInList;
import org.querymark.canonical.semantic.conditions.ChooseRepresentatives;
import org.querymark.canonical.semantic.conditions.CompareBranches;
import org.querymark.canonical.semantic.conditions.CompareWithItself;
import org.querymark.canonical.semantic.conditions.DecideCondition;
import org.querymark.canonical.semantic.conditions.EnumerateCheckedValues;
import org.querymark.canonical.semantic.conditions.ExpandInList;
import org.querymark.canonical.semantic.conditions.FactorConditions;
import org.querymark.canonical.semantic.conditions.IsolateOperand;
import org.querymark.canonical.semantic.conditions.MergeComparisons;
import org.querymark.canonical.semantic.conditions.MergeRanges;
import org.querymark.canonical.semantic.conditions.SimplifyLike;
import org.querymark.canonical.semantic.conditions.SimplifyNullSafeTest;
import org.querymark.canonical.semantic.conditions.SimplifyTruthTest;
import org.querymark.canonical.semantic.conditions.SplitNullTest;
import org.querymark.canonical.semantic.conditions.SplitRowComparison;
import org.querymark.canonical.semantic.conditions.TextTestAsLike;
import org.querymark.canonical.semantic.conditions.YearAsRange;
import org.querymark.canonical.semantic.finishing.CloseGroupBy;
import org.querymark.canonical.semantic.finishing.RemoveResultCast;
import org.querymark.canonical.semantic.finishing.SplitTextOnNulls;
import org.querymark.canonical.semantic.joins.AntiJoinAsNotExists;
import org.querymark.canonical.semantic.joins.FoldRepeatedTable;
import org.querymark.canonical.semantic.joins.GatherJoins;
import org.querymark.canonical.semantic.joins.MergeSelfJoin;
import org.querymark.canonical.semantic.joins.NullRejectedOuterJoin;
import org.querymark.canonical.semantic.joins.OuterJoinOnForeignKey;
import org.querymark.canonical.semantic.joins.RemoveParentJoin;
import org.querymark.canonical.semantic.joins.RemoveUnusedLeftJoin;
import org.querymark.canonical.semantic.sets.DropAll;
import org.querymark.canonical.semantic.sets.LiftSetOrder;
import org.querymark.canonical.semantic.sets.SetOperationAsExists;
import org.querymark.canonical.semantic.sets.TypeBranches;
import org.querymark.canonical.semantic.sets.UnionAsOr;
import org.querymark.canonical.semantic.sets.UnwrapSetOperation;
import org.querymark.canonical.semantic.subqueries.AggregateTableAsValue;
import org.querymark.canonical.semantic.subqueries.CountAsExists;
import org.querymark.canonical.semantic.subqueries.DistinctTableAsExists;
import org.querymark.canonical.semantic.subqueries.ExistsOverUnion;
import org.querymark.canonical.semantic.subqueries.HoistFromExists;
import org.querymark.canonical.semantic.subqueries.InlineView;
import org.querymark.canonical.semantic.subqueries.LookupAsExists;
import org.querymark.canonical.semantic.subqueries.MergeDerivedTable;
import org.querymark.canonical.semantic.subqueries.MergeExists;
import org.querymark.canonical.semantic.subqueries.MergeSoleTable;
import org.querymark.canonical.semantic.subqueries.PruneColumns;
import org.querymark.canonical.semantic.subqueries.PushIntoDerivedTable;
import org.querymark.canonical.semantic.subqueries.SplitExists;
import org.querymark.canonical.semantic.subqueries.UnnestExists;
import org.querymark.canonical.semantic.unfolding.AggregateConditionsToWhere;
import org.querymark.canonical.semantic.unfolding.DistinctAggregateAsTable;
import org.querymark.canonical.semantic.unfolding.DistinctAsExists;
import org.querymark.canonical.semantic.unfolding.ExtremeAsExists;
import org.querymark.canonical.semantic.unfolding.LeftJoinAsLookup;
import org.querymark.canonical.semantic.unfolding.LookupAsJoin;
import org.querymark.canonical.semantic.unfolding.MergeNestedAggregates;
import org.querymark.canonical.semantic.unfolding.RowNumberAsDistinct;
import org.querymark.canonical.semantic.unfolding.SimplifyScalarSubquery;
import org.querymark.canonical.semantic.unfolding.SubstituteConstants;
import org.querymark.canonical.semantic.unfolding.TopValueAsExtreme;
import org.querymark.canonical.semantic.unfolding.UnfoldDistinctOn;
import org.querymark.canonical.semantic.unfolding.UnfoldGrouping;
import org.querymark.canonical.semantic.unfolding.UnfoldGroupingSets;
import org.querymark.canonical.semantic.unfolding.UnfoldPositionalWindow;
import org.querymark.canonical.semantic.unfolding.UnfoldWindow;
import org.querymark.canonical.semantic.unfolding.WithTiesAsCount;
import org.querymark.canonical.semantic.values.AverageByHand;
import org.querymark.canonical.semantic.values.CaseAsCoalesce;
import org.querymark.canonical.semantic.values.DistributeSum;
import org.querymark.canonical.semantic.values.FoldConstants;
import org.querymark.canonical.semantic.values.RemoveIdleCast;
import org.querymark.canonical.semantic.values.SimplifyAggregate;
import org.querymark.canonical.semantic.values.SimplifyCase;
import org.querymark.canonical.semantic.values.SimplifyCoalesce;
import org.querymark.canonical.semantic.values.SimplifyWindow;
import org.querymark.canonical.semantic.values.TypeConstants;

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
