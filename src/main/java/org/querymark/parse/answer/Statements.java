package org.querymark.parse.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/** The statements of an answer, sorted into the definitions that come first and the queries that follow them. */
public final class Statements {
    private static final Set<String> COMMANDS = Set.of(
            "alter",
            "analyze",
            "begin",
            "call",
            "commit",
            "copy",
            "create",
            "delete",
            "do",
            "drop",
            "explain",
            "grant",
            "insert",
            "lock",
            "merge",
            "revoke",
            "rollback",
            "set",
            "show",
            "truncate",
            "update",
            "vacuum");

    /** Each costs a round trip to PostgreSQL. */
    private static final int MAX_QUERIES = 10;

    private final List<List<Token>> all = new ArrayList<>();
    private final Syntax syntax;
    private final Definitions definitions = new Definitions();
    private final List<DeclaredTable> unfilled = new ArrayList<>();
    private final Map<Definition, DeclaredTable> declarations = new HashMap<>();
    private final List<List<List<Token>>> queries = new ArrayList<>();
    private List<List<Token>> viewReading = List.of();
    private boolean declaresTable;
    private @Nullable Problem problem;

    public Statements(List<Token> tokens, Syntax syntax) {
        this.syntax = syntax;
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || tokens.get(i).is(";")) {
                if (i > start) {
                    all.add(tokens.subList(start, i));
                }
                start = i + 1;
            }
        }
        for (int i = 0; i < all.size() && problem == null; i++) {
            problem = take(i).orElse(null);
        }
        if (problem == null
                && queries.isEmpty()
                && unfilled.isEmpty()
                && endsWithDefinition()
                && !definitions.all().isEmpty()) {
            takeLastDefinition();
        } else if (problem == null && queries.isEmpty() && !all.isEmpty()) {
            problem = new Problem(
                    "The answer has no query. End it with a SELECT.",
                    all.get(all.size() - 1).get(0).span());
        }
    }

    /** A table that is declared and filled is no query, unless a view of it follows. */
    private boolean endsWithDefinition() {
        return !declaresTable || Definition.of(all.get(all.size() - 1)).isPresent();
    }

    /** An answer that ends by creating a view stands for the view's query. */
    private void takeLastDefinition() {
        List<Definition> live = definitions.all();
        Definition last = live.get(live.size() - 1);
        int end = last.query().get(last.query().size() - 1).span().end();
        List<List<Token>> reading = WithClause.around(
                live, Token.unwritten("select * from " + last.heading().get(0).sql(), end));
        queries.add(last.recursive() ? reading : WithClause.around(live.subList(0, live.size() - 1), last.query()));
        viewReading = last.recursive() || last.heading().size() == 2 ? List.of() : reading;
    }

    /** If the query is that of a view with a list of columns, the runs of one that reads the view; else none. */
    public List<List<Token>> viewReading() {
        return viewReading;
    }

    /** Whether the tokens may read a table of this name. */
    public static boolean reads(List<Token> statement, String name) {
        return Definition.mentions(statement, name);
    }

    private Optional<Problem> take(int index) {
        List<Token> statement = all.get(index);
        Token first = statement.get(0);
        if (Drop.isOne(statement)) {
            // Clearing up after the last query bears on no result, in whatever order it is done.
            boolean clearsUp = all.subList(index, all.size()).stream().allMatch(Drop::isOne);
            return Drop.apply(statement, all, clearsUp ? new Definitions() : definitions);
        }
        Optional<Token> lacked = lackedWord(statement);
        if (lacked.isPresent()) {
            return refusal(
                    syntax.dialect().title() + " has no " + (first.is("create") ? "CREATE " : "SELECT ")
                            + (lacked.get().is("or")
                                    ? "OR REPLACE"
                                    : lacked.get().value().toUpperCase(Locale.ROOT)) + ".",
                    lacked.get());
        }
        Optional<String> dropped = definitions.droppedIn(statement);
        if (dropped.isPresent()) {
            return refusal("`" + dropped.get() + "` has been dropped.", first);
        } else if (queries.isEmpty() && (change(statement) || define(statement))) {
            return Optional.empty();
        } else if (!queries.isEmpty() && (!first.isAny("select", "with") || queries.size() == MAX_QUERIES)) {
            return refusal("A second statement starts here. An answer is one query, and a semicolon ends it.", first);
        } else if (TableRewrite.target(statement)
                .flatMap(name -> definitions.table(name.value()))
                .isPresent()) {
            return refusal(
                    "This change of the answer's own table cannot be graded. Use a plain INSERT, UPDATE or DELETE, before any other table is filled from it.",
                    first);
        } else if (declaresTable && TableRewrite.target(statement).isPresent()) {
            return refusal("An answer may change only a table that it has created and filled.", first);
        } else if (first.kind() == Token.Kind.WORD && COMMANDS.contains(first.value())) {
            String command = first.value().toUpperCase(Locale.ROOT);
            return refusal("An answer must be a query. This " + command + " statement is not one.", first);
        } else if (!unfilled.isEmpty()) {
            Token name = unfilled.get(0).name();
            return refusal("The answer creates the table `" + name.sql() + "`, and no INSERT fills it.", name);
        }
        queries.add(WithClause.around(definitions.all(), statement));
        return Optional.empty();
    }

    private Optional<Token> lackedWord(List<Token> statement) {
        int at = statement.get(0).is("create")
                ? 1
                : Definition.of(statement).isPresent() ? Definition.find(statement, 0, "into") : statement.size();
        return statement.stream()
                .skip(at)
                .limit(1)
                .filter(word -> syntax.lackedInDefinitions().stream().anyMatch(word::is))
                .findFirst();
    }

    /** Says whether the statement changes one of the answer's tables, or gives it an index, which bears on no result. */
    private boolean change(List<Token> statement) {
        if (new Cursor(statement).at("create", "index")) {
            String table = new Cursor(statement)
                    .token(Definition.find(statement, 0, "on") + 1)
                    .value();
            boolean own = definitions.table(table).isPresent()
                    || unfilled.stream().anyMatch(each -> each.name().value().equals(table));
            declaresTable |= own;
            return own;
        }
        Definition old = TableRewrite.target(statement)
                .flatMap(name -> definitions.table(name.value()))
                .orElse(null);
        DeclaredTable declared = declarations.get(old);
        Optional<Definition> changed = old == null
                ? Optional.empty()
                : TableRewrite.of(statement, old, declared, syntax).filter(definitions::change);
        changed.ifPresent(table -> Optional.ofNullable(declared)
                .or(() -> DeclaredTable.untyped(Objects.requireNonNull(old)))
                .ifPresent(columns -> declarations.put(table, columns)));
        declaresTable |= changed.isPresent();
        return changed.isPresent();
    }

    /** Says whether the statement is a definition, or a part of one. */
    private boolean define(List<Token> statement) {
        Optional<Definition> definition = Definition.of(statement);
        for (int i = 0; i < unfilled.size() && definition.isEmpty(); i++) {
            definition = unfilled.get(i).filledBy(statement, syntax);
            if (definition.isPresent()) {
                declarations.put(definition.get(), unfilled.remove(i));
            }
        }
        definition.ifPresent(found -> definitions.add(found, new Cursor(statement).at("create", "or", "replace")));
        Optional<DeclaredTable> table = DeclaredTable.of(statement);
        table.ifPresent(unfilled::add);
        declaresTable |= table.isPresent();
        return definition.isPresent() || table.isPresent();
    }

    private static Optional<Problem> refusal(String cause, Token place) {
        return Optional.of(new Problem(cause, place.span()));
    }

    /** Why they cannot be read as definitions and queries. */
    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** Each query with its definitions as WITH, in runs of tokens. Those of one run stood side by side, or were added. */
    public List<List<List<Token>>> queries() {
        return queries;
    }

    public boolean declaresTable() {
        return declaresTable;
    }
}
