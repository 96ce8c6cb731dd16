package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Lexer;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.support.Lazy;

/** A query that databases are made for or tried on. Thread-safe. */
public final class TestedQuery {
    private static final Set<String> ABOUT_SPACES = Set.of("trim", "btrim", "rtrim", "rpad");

    private final String sql;
    private final @Nullable Query tree;
    private final Schema schema;
    private final Lazy<Optional<Simulation>> simulation;
    private final Lazy<List<String>> texts = new Lazy<>(this::withConstantsFolded);
    private final Lazy<Boolean> heedsEndSpaces = new Lazy<>(this::mentionsSpaces);

    /**
     * A query that has been read already.
     *
     * @param sql one statement, as PostgreSQL runs it
     * @param tree null if the parser cannot read it; then only its tokens and PostgreSQL have a say
     */
    public TestedQuery(String sql, @Nullable Query tree, Schema schema) {
        this.sql = sql;
        this.tree = tree;
        this.schema = schema;
        simulation = new Lazy<>(() ->
                tree == null ? Optional.empty() : Simulation.of(tree, schema).filter(this::runsWithoutRows));
    }

    public static TestedQuery read(String sql, Schema schema) {
        Optional<ParsedQuery> parsed = QueryParser.tryParse(AnswerText.of(sql, schema.dialect()), schema);
        return new TestedQuery(sql, parsed.map(ParsedQuery::query).orElse(null), schema);
    }

    public String sql() {
        return sql;
    }

    @Nullable
    public Query tree() {
        return tree;
    }

    /** Its text and, if it computes constants such as {@code 12 * 500}, the same with their values in their place. */
    public List<String> texts() {
        return texts.get();
    }

    private List<String> withConstantsFolded() {
        Node folded = tree == null ? null : Trees.rewrite(tree, this::folded);
        return folded instanceof Query query && (!query.equals(tree) || hasTextInOtherQuotes(query))
                ? List.of(sql, Syntax.of(schema).print(query))
                : List.of(sql);
    }

    private boolean hasTextInOtherQuotes(Query query) {
        return Syntax.of(schema).tokens(sql).stream()
                .anyMatch(token -> token.kind() == Token.Kind.QUOTED_NAME
                        && Trees.anyMatch(
                                query,
                                node -> node instanceof Literal text
                                        && text.text().equalsIgnoreCase(token.value())));
    }

    private Node folded(Node node) {
        if ((node instanceof Operation || node instanceof FunctionCall)
                && Simulation.isPlain((Expression) node)
                && Trees.freeColumns(node).isEmpty()) {
            Datum value =
                    Simulation.evaluate((Expression) node, Datum.NULL, schema).orElse(Datum.NULL);
            Literal literal = value instanceof Datum.Decimal ? Literal.of(value.number()) : Literal.of(value.text());
            return value.isNull()
                    ? node
                    : value instanceof Datum.Moment ? new Cast(literal, SqlType.TIMESTAMP) : literal;
        }
        return node;
    }

    /** Whether, as a model answer, it makes spaces at the ends of values count on generated rows. */
    public boolean heedsEndSpaces() {
        return heedsEndSpaces.get();
    }

    private boolean mentionsSpaces() {
        return Lexer.tokens(sql).stream().anyMatch(token -> token.isName() && ABOUT_SPACES.contains(token.value()));
    }

    /** What is too much without any rows, such as a long generated series, will always be. */
    private boolean runsWithoutRows(Simulation candidate) {
        SimulationStop.Reason stop = candidate.run(new MemoryDatabase(schema)).stop();
        return stop == null || stop.isError();
    }

    /** A simulation that is the caller's own. */
    public Optional<Simulation> simulation() {
        return simulation.get().map(Simulation::anew);
    }
}
