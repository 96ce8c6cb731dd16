package org.querymark.edit.diff;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.SelectList;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.Row;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Select lists that run, but not as they were meant: columns in brackets are one value, and a comma left out is an AS. */
final class ColumnPunctuation {
    private ColumnPunctuation() {}

    /** The edit that has to come before the columns are compared, if there is one. */
    static Optional<Change> between(BlockPair pair) {
        List<Output> missing = pair.outputs().missing();
        Site site = pair.site(Clause.SELECT);
        for (Output output :
                missing.isEmpty() ? List.<Output>of() : pair.answer().outputs()) {
            if (output.expression() instanceof Row row) {
                List<Output> fields =
                        row.fields().stream().map(field -> named(field, pair)).toList();
                return Optional.of(split(output, fields, pair, site));
            }
            ColumnRef meant = namesake(output, pair);
            if (meant != null
                    && missing.stream().anyMatch(each -> pair.alignment().alike(meant, each.expression()))) {
                List<Output> both = List.of(named(output.expression(), pair), named(meant, pair));
                return Optional.of(split(output, both, pair, site));
            }
        }
        return Optional.empty();
    }

    /** The other column whose name the result column bears. */
    private static @Nullable ColumnRef namesake(Output output, BlockPair pair) {
        if (!(output.expression() instanceof ColumnRef)
                || named(output.expression(), pair).equals(output)) {
            return null;
        }
        for (Source source : Trees.sources(pair.answer().from())) {
            int index = pair.alignment().answer().outline().columnNames(source).indexOf(output.name());
            if (index >= 0) {
                return source.columns().get(index);
            }
        }
        return null;
    }

    private static Output named(Expression value, BlockPair pair) {
        Outline outline = pair.alignment().answer().outline();
        if (value instanceof ColumnRef column) {
            Source source = outline.findSource(column.source());
            if (source != null) {
                return new Output(value, outline.columnNames(source).get(column.index()));
            }
        }
        return new Output(value);
    }

    private static Change split(Output output, List<Output> parts, BlockPair pair, Site site) {
        return site.change(
                        Edit.Kind.REPLACE,
                        Costs.SLIP * site.unit(),
                        output,
                        MistakeKind.COLUMN_PUNCTUATION,
                        "Change {old} to {new} in the {clause}",
                        draft -> SelectList.rearrange(draft, pair.answer(), now -> {
                                    int position = Origins.indexOf(now, draft.current(output, Output.class));
                                    List<Output> all = Lists.without(now, position);
                                    all.addAll(position, parts);
                                    return all;
                                })
                                .placing(parts))
                .needed(true);
    }
}
