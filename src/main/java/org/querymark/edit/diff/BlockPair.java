package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.SourcePair;
import org.querymark.edit.goal.Translation;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** A block of an answer beside one of a model answer, with their sources paired. */
final class BlockPair {
    private final Difference difference;
    private final Select answer;
    private final Select model;
    private final Context context;
    private final List<SourcePair> sources;
    private final List<Source> surplus;
    private final List<Source> missing;
    private final List<Placement> answerConditions;
    private final List<Placement> modelConditions;
    private final Alignment alignment;
    private @Nullable Matching<Output> outputs;
    private @Nullable ConditionMatching conditions;

    BlockPair(Difference difference, Select answer, Select model, Context context, List<SourcePair> sources) {
        this.difference = difference;
        this.answer = answer;
        this.model = model;
        this.context = context;
        this.sources = sources;
        surplus = unpaired(answer, SourcePair::answer);
        missing = unpaired(model, SourcePair::model);
        answerConditions = Placement.within(answer);
        modelConditions = Placement.within(model);
        alignment = context.alignment().with(sources, answerConditions, modelConditions);
    }

    private List<Source> unpaired(Select select, Function<SourcePair, Source> side) {
        Set<Integer> paired = Joins.ids(sources.stream().map(side).toList());
        return Trees.sources(select.from()).stream()
                .filter(source -> !paired.contains(source.id()))
                .toList();
    }

    QueryMatch match() {
        List<Change> changes = new ArrayList<>();
        ClauseDiff.KINDS.forEach(kind -> changes.addAll(kind.between(this)));
        List<Integer> positions = new ArrayList<>(Collections.nCopies(answer.width(), -1));
        for (Matching.Pair<Output> pair : outputs().pairs()) {
            positions.set(
                    Origins.indexOf(answer.outputs(), pair.answer()), Origins.indexOf(model.outputs(), pair.model()));
        }
        return new QueryMatch(changes, positions);
    }

    Select answer() {
        return answer;
    }

    Select model() {
        return model;
    }

    Context context() {
        return context;
    }

    Alignment alignment() {
        return alignment;
    }

    List<SourcePair> sources() {
        return sources;
    }

    /** The answer's sources that have no partner. */
    List<Source> surplusSources() {
        return surplus;
    }

    /** The model answer's sources that have no partner. */
    List<Source> missingSources() {
        return missing;
    }

    /** The ids of the answer's sources that stand for these of the model answer. */
    Set<Integer> counterparts(List<Source> inModel) {
        Set<Integer> ids = Joins.ids(inModel);
        return Joins.ids(sources.stream()
                .filter(pair -> ids.contains(pair.model().id()))
                .map(SourcePair::answer)
                .toList());
    }

    Matching<Output> outputs() {
        if (outputs == null) {
            outputs = ColumnDiff.match(this);
        }
        return outputs;
    }

    ConditionMatching conditions() {
        if (conditions == null) {
            conditions = new ConditionMatching(this, answerConditions, modelConditions);
        }
        return conditions;
    }

    Site site(Clause clause) {
        return new Site(answer, clause, context.costs());
    }

    ExpressionPair slips(Site site) {
        return slips(site, alignment);
    }

    ExpressionPair slips(Site site, Alignment under) {
        return new ExpressionPair(
                difference, under, site, difference.answerOutline().block(answer));
    }

    Translation translation() {
        return new Translation(
                alignment, difference.answerOutline().block(answer).visible());
    }
}
