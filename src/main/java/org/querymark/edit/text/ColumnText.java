package org.querymark.edit.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Queries;
import org.querymark.parse.Token;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.SqlPrinter;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/** Writes the columns of a draft with the student's own aliases and capitals. */
final class ColumnText {
    private final Original original;
    private final Draft draft;
    private final DraftText.Care care;
    private final SqlPrinter printer;
    private final Map<String, String> spellings = new HashMap<>();

    ColumnText(Original original, Draft draft, DraftText.Care care, SqlPrinter printer) {
        this.original = original;
        this.draft = draft;
        this.care = care;
        this.printer = printer;
        for (Token token : original.syntax().tokens(original.text())) {
            if (token.kind() == Token.Kind.WORD) {
                spellings.putIfAbsent(token.value(), token.span().of(original.text()));
            }
        }
    }

    String of(ColumnRef column) {
        Source source = draft.outline().findSource(column.source());
        if (source == null) {
            return printer.part(column);
        }
        String name = draft.outline().columnNames(source).get(column.index());
        Optional<String> typed = original.span(column)
                .map(span -> span.of(original.text()))
                .filter(text -> !text.endsWith("*") && stillMeans(column, text.contains("."), source, name));
        if (typed.isPresent()) {
            return typed.get();
        }
        return source.alias().isEmpty() || mayStandAlone(source, name)
                ? spelt(name)
                : spelt(source.alias()) + "." + spelt(name);
    }

    /** A new column goes without its table if the student writes that table's columns so, and no other in sight has its name. */
    private boolean mayStandAlone(Source source, String name) {
        Outline outline = draft.outline();
        return original.typed(source).isPresent()
                && !original.text().contains(spelt(source.alias()) + ".")
                && outline.blocks().stream()
                        .filter(block -> Joins.ids(block.visible()).contains(source.id()))
                        .flatMap(block -> block.visible().stream())
                        .noneMatch(other -> other.id() != source.id()
                                && outline.columnNames(other).contains(name));
    }

    private String spelt(String name) {
        String quoted = original.syntax().notation().name(name);
        return spellings.getOrDefault(quoted, quoted);
    }

    private boolean stillMeans(ColumnRef column, boolean qualified, Source source, String name) {
        Outline before = original.draft().outline();
        Source former = before.findSource(column.source());
        return former != null
                && original.typed(column).orElseThrow() instanceof ColumnRef typed
                && typed.source() == column.source()
                && before.columnNames(former).get(typed.index()).equals(name)
                && (qualified
                        ? former.alias().equals(source.alias())
                        : care == DraftText.Care.AS_TYPED || !isContested(source, name));
    }

    /** Whether a source beside this one, or a new one anywhere, has a column of that name too. */
    private boolean isContested(Source source, String name) {
        Outline outline = draft.outline();
        Set<Integer> rivals = new HashSet<>();
        for (Block block : outline.blocks()) {
            Set<Integer> own = Joins.ids(Trees.sources(block.select().from()));
            if (own.contains(source.id())) {
                rivals.addAll(own);
            }
        }
        return outline.sources().stream()
                .filter(other -> other.id() != source.id())
                .filter(other ->
                        rivals.contains(other.id()) || original.typed(other).isEmpty())
                .anyMatch(other -> outline.columnNames(other).contains(name));
    }

    /** A key that names a result column: by its alias, else by its expression, else by its position. */
    String of(OutputColumn column, Function<Node, String> text) {
        for (Block block : draft.outline().blocks()) {
            Select select = block.select();
            if (Trees.anyMatchInBlock(select, node -> Origins.identical(node, column))) {
                Output output = select.outputs().get(column.index());
                if (original.span(output, SourceMap.Part.ALIAS).isPresent()) {
                    return spelt(output.name());
                } else if (!(output.expression() instanceof Literal) && !Queries.hasSubquery(output)) {
                    return text.apply(output.expression());
                }
            }
        }
        return printer.part(column);
    }

    /** Whether an edit has taken from a result column the name by which it may be read. */
    boolean needsName(Output typed, Output now) {
        return care != DraftText.Care.AS_TYPED
                && original.span(typed, SourceMap.Part.ALIAS).isEmpty()
                && !now.name().equals(Output.UNNAMED)
                && !printer.part(now).equals(printer.part(now.expression()));
    }

    /** Whether the source's text, outside any subquery in it, can stay. */
    boolean hasSameColumns(Source typed, Source now) {
        if (typed instanceof DerivedTable before && now instanceof DerivedTable after) {
            return before.columnAliases().equals(after.columnAliases());
        }
        return !(typed instanceof TableScan) || typed.equals(now);
    }
}
