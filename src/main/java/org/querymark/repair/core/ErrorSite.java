package org.querymark.repair.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.querymark.mistake.Mistake;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.SchemaNames;
import org.querymark.repair.text.Scopes;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;

/**
 * A rejected text and the place of its fault: all that a rule may look at. No model answer is among it.
 *
 * @param at the token at which PostgreSQL points; the number of tokens at the end of the text or for no place
 */
public record ErrorSite(
        Fault fault, int at, Tokens tokens, Expressions expressions, Scopes scopes, SchemaNames schema, Editor editor) {
    private static final int MAX_SUBJECT_LENGTH = 100;

    public static ErrorSite of(Tokens tokens, Fault fault, SchemaNames schema) {
        int at = fault.offset() < 0 ? inUsing(tokens, fault.subject()) : tokens.indexAt(fault.offset());
        return new ErrorSite(
                fault, at, tokens, new Expressions(tokens), new Scopes(tokens, schema), schema, new Editor(tokens));
    }

    /** PostgreSQL gives no place for a fault in USING, only the column's name. */
    private static int inUsing(Tokens tokens, String column) {
        return tokens.all()
                .indexes()
                .filter(i -> tokens.value(i).equals(column) && tokens.is(tokens.opener(i) - 1, "using"))
                .findFirst()
                .orElse(tokens.size());
    }

    /** The name of the database system that has rejected the text. */
    public String system() {
        return schema.dialect().title();
    }

    /** The innermost SELECT around the fault. */
    public Optional<Block> block() {
        return scopes.around(at).stream().findFirst();
    }

    public Optional<Clause> clause() {
        return clauseAt(at);
    }

    /** The clause that holds a token. A keyword counts as the end of the clause before it. */
    public Optional<Clause> clauseAt(int index) {
        return scopes.around(index).stream()
                .findFirst()
                .map(block -> block.clauseAt(Clause.Kind.at(tokens, index) == null ? index : index - 1));
    }

    public boolean isIn(Clause.Kind... kinds) {
        return clause().filter(clause -> Arrays.asList(kinds).contains(clause.kind()))
                .isPresent();
    }

    /** Whether a token stands where a condition is wanted: in WHERE, HAVING or ON. */
    public boolean inCondition(int index) {
        return clauseAt(index)
                .filter(clause ->
                        clause.kind().isCondition() || (clause.kind() == Clause.Kind.FROM && followsOn(clause, index)))
                .isPresent();
    }

    private boolean followsOn(Clause from, int index) {
        for (int i = index - 1; i > from.range().from() && !tokens.is(i, "join"); i--) {
            if (tokens.is(i, "on")) {
                return true;
            }
        }
        return false;
    }

    /** The name at the fault, with its dots. */
    public Range reference() {
        return expressions.name(at);
    }

    /** The tables of the SELECT around the fault. */
    public List<FromItem> sources() {
        return block().map(scopes::sources).orElse(List.of());
    }

    public List<FromItem> visible() {
        return scopes.visible(at);
    }

    /** Whether the token names a table or column of the schema, or an alias that the text declares. */
    public boolean isKnown(int index) {
        return schema.knows(tokens.value(index)) || scopes.declares(tokens.value(index));
    }

    /** The tokens just before the fault and the fault's own, nearest first: a parser notices a slip a little late. */
    public IntStream nearby(int before) {
        return IntStream.rangeClosed(0, before).map(back -> at - back).filter(i -> i >= 0 && i < tokens.size());
    }

    /** The range as a mistake's subject, the same whatever the aliases and capitals: {@code S.Name} is {@code student.name}. */
    public String subject(Range range) {
        StringBuilder subject = new StringBuilder();
        for (int i = range.from(); i < range.to() && subject.length() < MAX_SUBJECT_LENGTH; ) {
            Range word = tokens.isName(i) ? expressions.name(i) : Range.of(i);
            String sql = tokens.isName(i) && !tokens.is(word.to(), "(")
                    ? withoutAlias(word)
                    : tokens.is(i, "as") ? "" : tokens.normal(word);
            boolean tight = subject.isEmpty()
                    || sql.isEmpty()
                    || tokens.is(i, ",", ")")
                    || tokens.is(i - 1, "(")
                    || (tokens.is(i, "(") && tokens.isName(i - 1));
            subject.append(tight ? "" : " ").append(sql);
            i = word.to();
        }
        return subject.toString();
    }

    private String withoutAlias(Range reference) {
        String name = tokens.value(reference.last());
        if (!schema.knows(name)) {
            boolean declaration =
                    tokens.is(reference.from() - 1, "as") || expressions.endsOperand(reference.from() - 1);
            return !scopes.declares(name) ? name : declaration ? "" : "…";
        }
        List<String> tables = scopes.owners(reference, scopes.visible(reference.from())).stream()
                .map(FromItem::table)
                .toList();
        return tables.isEmpty() || !schema.knows(tables.get(0)) ? name : tables.get(0) + "." + name;
    }

    /** The kind of block that holds a token. */
    public Mistake.Block levelOf(int index) {
        int open = scopes.around(index).stream()
                .findFirst()
                .map(block -> tokens.opener(block.range().from()))
                .orElse(-1);
        if (tokens.is(open - 1, "as", "materialized")) {
            return Mistake.Block.FROM_SUBQUERY;
        }
        return clauseAt(open)
                .map(outer -> outer.kind() == Clause.Kind.FROM && !inCondition(open)
                        ? Mistake.Block.FROM_SUBQUERY
                        : Mistake.Block.WHERE_SUBQUERY)
                .orElse(Mistake.Block.OUTER_QUERY);
    }

    /** The name as the student wrote it elsewhere, or else in capitals if the token that it stands in for is. */
    public String spelt(String name, int like) {
        OptionalInt elsewhere = tokens.all()
                .indexes()
                .filter(i -> tokens.isName(i) && tokens.value(i).equals(name))
                .findFirst();
        if (elsewhere.isPresent()) {
            return tokens.text(elsewhere.getAsInt());
        }
        String sql = Identifiers.quote(name);
        boolean capitals = tokens.text(like).equals(tokens.text(like).toUpperCase(Locale.ROOT));
        return capitals && sql.equals(name) && name.chars().allMatch(letter -> letter < 128)
                ? name.toUpperCase(Locale.ROOT)
                : sql;
    }
}
