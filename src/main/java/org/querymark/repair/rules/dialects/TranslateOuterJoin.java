package org.querymark.repair.rules.dialects;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import java.util.stream.Collectors;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** {@code FROM a, b WHERE a.x = b.y(+)}: an outer join of two tables, as Oracle writes it. */
final class TranslateOuterJoin implements RepairRule {
    private static final String WHAT = " has no `(+)`. An outer join is written in the FROM clause.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int mark = site.at() - 2;
        List<FromItem> sources = site.sources();
        if (!isMark(tokens, mark) || !site.isIn(Clause.Kind.WHERE) || sources.size() != 2) {
            return List.of();
        }
        Clause where = site.clause().orElseThrow();
        Range column = site.expressions().operandBefore(mark);
        List<FromItem> owners = site.scopes().owners(column, sources);
        int comma = sources.get(0).range().to();
        boolean hasOr = tokens.find(where.body(), i -> tokens.is(i, "or"))
                < where.body().to();
        if (owners.size() != 1 || !tokens.is(comma, ",") || hasOr) {
            return List.of();
        }
        String join = tokens.keyword(owners.get(0).equals(sources.get(1)) ? "left join" : "right join");
        String on = tokens.keyword("on ") + conditions(site, where.body(), true);
        String rest = conditions(site, where.body(), false);
        String clauses = on + (rest.isEmpty() ? "" : tokens.keyword(" where ") + rest);
        return List.of(Change.of(
                        Edit.Kind.REPLACE,
                        site.expressions().partAround(mark),
                        site.system() + WHAT,
                        "Join the tables with " + Editor.quote(join) + " and " + Editor.quote(on) + ".",
                        Splice.replace(
                                tokens.get(comma).span(),
                                " " + join + " " + tokens.text(sources.get(1).range())),
                        site.editor().cut(sources.get(1).range()),
                        Splice.replace(tokens.span(where.range()), clauses))
                .as(OTHER_DIALECT, "(+)"));
    }

    private static boolean isMark(Tokens tokens, int index) {
        return tokens.is(index, "(") && tokens.is(index + 1, "+") && tokens.is(index + 2, ")");
    }

    /** Those of the clause's conditions that have the mark, without it; or those that have none. */
    private static String conditions(ErrorSite site, Range body, boolean marked) {
        Tokens tokens = site.tokens();
        return body.indexes()
                .filter(i -> tokens.opener(i) < body.from() && !tokens.is(i, "and", ")"))
                .mapToObj(site.expressions()::partAround)
                .distinct()
                .filter(part -> part.indexes().anyMatch(i -> isMark(tokens, i)) == marked)
                .map(part -> tokens.text(part).replaceAll("\\s*\\(\\s*\\+\\s*\\)", ""))
                .collect(Collectors.joining(tokens.keyword(" and ")));
    }
}
