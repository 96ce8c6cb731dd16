package org.querymark.edit.goal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.draft.EqualColumns;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Placement;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;

/**
 * Which column of the model answer each column of the answer stands for, in one block and those around it.
 *
 * @param images for the answer's columns that have a counterpart
 * @param pairedInAnswer the ids of the answer's sources that have a partner
 * @param equal the classes of the model answer's columns that may stand for each other
 */
public record Alignment(
        Meanings answer,
        Meanings model,
        Map<ColumnRef, ColumnRef> images,
        Set<Integer> pairedInAnswer,
        Set<Integer> pairedInModel,
        EqualColumns equal) {
    public Alignment(Meanings answer, Meanings model) {
        this(answer, model, Map.of(), Set.of(), Set.of(), EqualColumns.NONE);
    }

    public Alignment with(EqualColumns other) {
        return new Alignment(answer, model, images, pairedInAnswer, pairedInModel, other);
    }

    /** With the sources of one more block. */
    public Alignment with(List<SourcePair> pairs, List<Placement> answerConditions, List<Placement> modelConditions) {
        Map<ColumnRef, ColumnRef> all = new LinkedHashMap<>(images);
        Set<Integer> inAnswer = new HashSet<>(pairedInAnswer);
        Set<Integer> inModel = new HashSet<>(pairedInModel);
        for (SourcePair pair : pairs) {
            all.putAll(pair.columns());
            inAnswer.add(pair.answer().id());
            inModel.add(pair.model().id());
        }
        // A column of a source without a partner stands for the one that it is joined to.
        for (Placement placement : answerConditions) {
            List<ColumnRef> columns = placement.equated();
            for (int side = 0; side < columns.size(); side++) {
                ColumnRef image = all.get(columns.get(1 - side));
                if (image != null && !inAnswer.contains(columns.get(side).source())) {
                    all.putIfAbsent(columns.get(side), image);
                }
            }
        }
        return new Alignment(answer, model, all, inAnswer, inModel, equal.with(modelConditions));
    }

    public boolean same(ColumnRef inAnswer, ColumnRef inModel) {
        ColumnRef image = images.get(inAnswer);
        if (image != null && equal.equal(image, inModel)) {
            return true;
        }
        return !pairedInAnswer.contains(inAnswer.source())
                && equal.classOf(inModel).stream()
                        .anyMatch(member -> model.of(member).equals(answer.of(inAnswer)));
    }

    /** Whether two columns, two constants or two counts of rows are the same. */
    public boolean sameLeaf(Node inAnswer, Node inModel) {
        if (inAnswer instanceof ColumnRef column && inModel instanceof ColumnRef other) {
            return same(column, other);
        }
        if (answer.countsRows(inAnswer) && model.countsRows(inModel)) {
            return true;
        }
        Literal first = constant(inAnswer);
        Literal second = constant(inModel);
        // A quoted constant takes the type of its place, so '1960' is 1960.
        return first != null
                && second != null
                && first.text().equals(second.text())
                && (first.kind() == Literal.Kind.NULL) == (second.kind() == Literal.Kind.NULL);
    }

    private static @Nullable Literal constant(Node node) {
        Node bare = node instanceof Cast cast ? cast.operand() : node;
        return bare instanceof Literal literal ? literal : null;
    }

    public boolean alike(Node inAnswer, Node inModel) {
        return answer.of(inAnswer).equals(model.of(inModel));
    }

    /** What a column of the model answer is computed from, if its subquery has no partner; else itself. */
    public Expression unfolded(Expression inModel) {
        if (inModel instanceof ColumnRef column && !pairedInModel.contains(column.source())) {
            Expression definition = model.outline().definition(column);
            return definition == null ? inModel : unfolded(definition);
        }
        return inModel;
    }

    /** The same for a part of the model answer and for its copy in another use of the same WITH table. */
    public String describe(Node inModel) {
        return model.of(inModel);
    }
}
