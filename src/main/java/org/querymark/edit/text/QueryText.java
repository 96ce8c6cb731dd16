package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Queries;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;

/** Rewrites the typed text of a block or a set operation, clause by clause. */
final class QueryText {
    private final DraftText texts;
    private final Original original;
    private final Splices splices;

    /** Where the clause before the one at hand ends. */
    private int end;

    QueryText(DraftText texts, Splices splices) {
        this.texts = texts;
        this.original = texts.original();
        this.splices = splices;
    }

    void splice(Select typed, Select now) {
        Span keyword = texts.place(typed, SourceMap.Part.SELECT);
        if (typed.distinct() != now.distinct() || !typed.distinctOn().equals(now.distinctOn())) {
            String on = ListText.withCommas(texts).afresh(now.distinctOn());
            splices.replace(
                    new Span(keyword.start() + "select".length(), keyword.end()),
                    now.distinct() ? " DISTINCT" : on.isEmpty() ? "" : " DISTINCT ON (" + on + ")");
        }
        outputs(typed.outputs(), now.outputs());
        ListText list = ListText.withCommas(texts);
        ListText conditions = ListText.ofConditions(texts);
        clause(typed, SourceMap.Part.FROM, "FROM", typed.from(), now.from(), list);
        clause(typed, SourceMap.Part.WHERE, "WHERE", typed.where(), now.where(), conditions);
        clause(typed, SourceMap.Part.GROUP_BY, "GROUP BY", typed.groupBy(), now.groupBy(), list);
        clause(typed, SourceMap.Part.HAVING, "HAVING", typed.having(), now.having(), conditions);
        original.span(typed, SourceMap.Part.WINDOW).ifPresent(window -> end = window.end());
        tail(typed, now);
    }

    /** Says whether the typed text can be kept. */
    boolean splice(SetOperation typed, SetOperation now) {
        if (typed.branches().size() != 2 || now.branches().size() != 2) {
            return false;
        }
        for (int i = 0; i < 2; i++) {
            Query branch = typed.branches().get(i);
            texts.spliceChild(branch, now.branches().get(i), now, splices);
            end = original.extent(branch)
                    .orElseThrow(InapplicableEditException::new)
                    .end();
        }
        if (!Heads.of(typed).equals(Heads.of(now))) {
            splices.replace(texts.place(typed, SourceMap.Part.OPERATOR), Queries.words(now.operator(), now.all()));
        }
        tail(typed, now);
        return true;
    }

    private void tail(Query typed, Query now) {
        clause(
                typed,
                SourceMap.Part.ORDER_BY,
                "ORDER BY",
                Queries.orderBy(typed),
                Queries.orderBy(now),
                ListText.withCommas(texts));
        Limit before = Queries.limit(typed);
        Limit after = Queries.limit(now);
        if (before == null && after != null) {
            splices.insert(end, lineBreak(typed) + texts.of(after));
        } else if (before != null && after == null) {
            splices.replace(new Span(end, texts.place(before).end()), "");
        } else if (before != null && after != null) {
            splices.replace(texts.place(before), texts.of(after));
        }
    }

    private void outputs(List<Output> typed, List<Output> now) {
        if (typed.isEmpty() || now.isEmpty()) {
            throw new InapplicableEditException();
        }
        Span all = texts.place(typed.get(0)).cover(texts.place(typed.get(typed.size() - 1)));
        end = all.end();
        if (typed.stream().noneMatch(texts::isFromStar)) {
            ListText.withCommas(texts).splice(typed, now, all, splices);
            return;
        }
        List<String> items = new ArrayList<>();
        for (int i = 0; i < now.size(); ) {
            List<Output> star = starAt(typed, now, i);
            items.add(
                    star.isEmpty()
                            ? texts.of(now.get(i))
                            : texts.place(star.get(0)).of(original.text()));
            i += Math.max(1, star.size());
        }
        splices.replace(all, String.join(", ", items));
    }

    /** The columns of a star, if all of them still stand together from that position on. */
    private List<Output> starAt(List<Output> typed, List<Output> now, int position) {
        Optional<Span> span = original.span(now.get(position), SourceMap.Part.STAR);
        List<Output> star = typed.stream()
                .filter(output -> span.isPresent() && span.equals(original.span(output, SourceMap.Part.STAR)))
                .toList();
        boolean whole = position + star.size() <= now.size()
                && now.subList(position, position + star.size()).equals(star);
        return whole && texts.care() != DraftText.Care.SPELT_OUT ? star : List.of();
    }

    private void clause(
            Query query,
            SourceMap.Part part,
            String keyword,
            List<? extends Node> typed,
            List<? extends Node> now,
            ListText list) {
        Span span = original.span(query, part).orElse(null);
        if (span == null) {
            if (!now.isEmpty()) {
                splices.insert(end, lineBreak(query) + keyword + " " + list.afresh(now));
            }
            return;
        }
        if (now.isEmpty() != typed.isEmpty()) {
            splices.replace(
                    new Span(end, span.end()),
                    now.isEmpty() ? "" : lineBreak(query) + keyword + " " + list.afresh(now));
        } else if (!now.isEmpty()) {
            list.splice(typed, now, afterKeyword(span, keyword, original.text()), splices);
        }
        end = span.end();
    }

    static Span afterKeyword(Span clause, String keyword, String text) {
        List<Token> tokens = Lexer.tokens(clause.of(text));
        if (tokens.size() < (keyword.contains(" ") ? 2 : 1)) {
            // Nobody typed the keyword, where a statement is read as a query.
            return clause;
        }
        return new Span(
                clause.start()
                        + tokens.get(keyword.contains(" ") ? 1 : 0).span().end(),
                clause.end());
    }

    /** What the student puts before a clause: a new line with its indentation, or a space. */
    private String lineBreak(Query typed) {
        int start = original.span(typed, SourceMap.Part.FROM).map(Span::start).orElse(0);
        String before = original.text().substring(0, start);
        String space = before.substring(before.stripTrailing().length());
        return space.contains("\n") ? space.substring(space.lastIndexOf('\n')) : " ";
    }
}
