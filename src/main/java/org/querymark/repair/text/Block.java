package org.querymark.repair.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One SELECT with its clauses in the order in which they were written. */
public record Block(Range range, List<Clause> clauses) {
    /**
     * An item of the SELECT list.
     *
     * @param name what the column is called outside; empty if it has no name
     */
    public record Item(Range range, Range expression, String name) {
        public boolean hasAlias() {
            return !range.equals(expression);
        }
    }

    /** The block whose SELECT is this token. */
    public static Block at(Tokens tokens, int select) {
        int end = tokens.find(
                new Range(select + 1, tokens.size()),
                i -> tokens.is(i, ")", ";", "select", "union", "intersect", "except"));
        List<Clause> clauses = new ArrayList<>();
        for (int from = select; from < end; ) {
            int to = tokens.find(new Range(from + 1, end), i -> Clause.Kind.at(tokens, i) != null);
            clauses.add(new Clause(Objects.requireNonNull(Clause.Kind.at(tokens, from)), new Range(from, to)));
            from = to;
        }
        return new Block(new Range(select, end), List.copyOf(clauses));
    }

    public Optional<Clause> clause(Clause.Kind kind) {
        return clauses.stream().filter(clause -> clause.kind() == kind).findFirst();
    }

    public boolean has(Clause.Kind kind) {
        return clause(kind).isPresent();
    }

    /** The clause that holds the token; the last one for a token past the block's end. */
    public Clause clauseAt(int index) {
        return clauses.stream()
                .filter(clause -> index < clause.range().to())
                .findFirst()
                .orElse(clauses.get(clauses.size() - 1));
    }

    /** The token after which a new clause of this kind belongs. */
    public int placeFor(Clause.Kind kind) {
        return clauses.stream()
                        .filter(clause -> clause.kind().compareTo(kind) > 0)
                        .mapToInt(clause -> clause.range().from())
                        .findFirst()
                        .orElse(range.to())
                - 1;
    }

    /** The SELECT list, without DISTINCT. */
    public Range selectList(Tokens tokens) {
        int from = range.from() + 1;
        if (tokens.is(from, "distinct", "all")) {
            from = tokens.is(from + 1, "on") ? tokens.skip(from + 2) : from + 1;
        }
        return new Range(from, clauses.get(0).range().to());
    }

    public List<Item> items(Tokens tokens) {
        return tokens.items(selectList(tokens)).stream()
                .filter(item -> !item.isEmpty())
                .map(item -> item(tokens, item))
                .toList();
    }

    private static Item item(Tokens tokens, Range item) {
        int last = item.last();
        if (item.size() > 2 && tokens.is(last - 1, "as")) {
            return new Item(item, new Range(item.from(), last - 1), tokens.value(last));
        }
        if (item.size() > 1 && tokens.isName(last) && new Expressions(tokens).endsOperand(last - 1)) {
            return new Item(item, new Range(item.from(), last), tokens.value(last));
        }
        int named = tokens.is(last, ")") ? item.from() : last;
        return new Item(item, item, tokens.isName(named) ? tokens.value(named) : "");
    }
}
