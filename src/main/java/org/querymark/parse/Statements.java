package org.querymark.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements of an answer, sorted into the definitions that come first and the queries that follow them. */
final class Statements {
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
    private static final int MOST_QUERIES = 10;

    private final List<List<Token>> all = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<DeclaredTable> unfilled = new ArrayList<>();
    private final List<List<Token>> queries = new ArrayList<>();
    private boolean declaresTable;
    private @Nullable Problem problem;

    Statements(List<Token> tokens) {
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
            problem = take(all.get(i)).orElse(null);
        }
        if (problem == null && queries.isEmpty() && !all.isEmpty()) {
            problem = new Problem(
                    "The answer has no query. End it with a SELECT.",
                    all.get(all.size() - 1).get(0).span());
        }
    }

    private Optional<Problem> take(List<Token> statement) {
        Token first = statement.get(0);
        if (Drop.isOne(statement)) {
            return Drop.problem(statement, all);
        } else if (queries.isEmpty() && define(statement)) {
            return Optional.empty();
        } else if (!queries.isEmpty() && (!first.isAny("select", "with") || queries.size() == MOST_QUERIES)) {
            return refusal("A second statement starts here. An answer is one query, and a semicolon ends it.", first);
        } else if (declaresTable && first.is("insert")) {
            return refusal("An answer may only fill a table that it has created, and with one INSERT.", first);
        } else if (first.kind() == Token.Kind.WORD && COMMANDS.contains(first.value())) {
            String command = first.value().toUpperCase(Locale.ROOT);
            return refusal("An answer must be a query. This " + command + " statement is not one.", first);
        } else if (!unfilled.isEmpty()) {
            Token name = unfilled.get(0).name();
            return refusal("The answer creates the table `" + name.sql() + "`, and no INSERT fills it.", name);
        }
        queries.add(statement);
        return Optional.empty();
    }

    /** Says whether the statement is a definition, or a part of one. */
    private boolean define(List<Token> statement) {
        Optional<Definition> definition = Definition.of(statement);
        for (int i = 0; i < unfilled.size() && definition.isEmpty(); i++) {
            definition = unfilled.get(i).filledBy(statement);
            if (definition.isPresent()) {
                unfilled.remove(i);
            }
        }
        definition.ifPresent(definitions::add);
        Optional<DeclaredTable> table = DeclaredTable.of(statement);
        table.ifPresent(unfilled::add);
        declaresTable |= table.isPresent();
        return definition.isPresent() || table.isPresent();
    }

    private static Optional<Problem> refusal(String cause, Token place) {
        return Optional.of(new Problem(cause, place.span()));
    }

    /** Why they cannot be read as definitions and queries. */
    Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    List<Definition> definitions() {
        return definitions;
    }

    List<List<Token>> queries() {
        return queries;
    }

    boolean declaresTable() {
        return declaresTable;
    }
}
