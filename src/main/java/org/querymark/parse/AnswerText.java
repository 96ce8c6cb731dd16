package org.querymark.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Span;

/**
 * A submitted text as one query: typography mended, semicolons gone, {@code CREATE VIEW}s read as WITH and
 * {@code DROP VIEW}s ignored. Of several queries it is the last, whose result PostgreSQL would give for the text. All
 * spans are places in the submitted text.
 */
public final class AnswerText {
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
    private static final int EARLIER_QUERIES = 9;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final StringBuilder sql = new StringBuilder();
    private final List<Span> placesInSql = new ArrayList<>();
    private final List<AnswerText> earlier = new ArrayList<>();
    private @Nullable Problem problem;
    private boolean overLimit;

    private AnswerText(String text) {
        this.text = text;
    }

    public static AnswerText of(String submitted) {
        Optional<Problem> refusal = AnswerLimits.ofText(submitted);
        AnswerText answer = new AnswerText(refusal.isPresent() ? submitted : Typography.mend(submitted));
        if (refusal.isEmpty()) {
            List<Token> all = Lexer.tokens(answer.text);
            answer.assemble(statements(all));
            refusal = AnswerLimits.ofTokens(answer.problem == null && answer.earlier.isEmpty() ? answer.tokens : all);
        }
        if (refusal.isPresent()) {
            answer.problem = refusal.get();
            answer.overLimit = true;
        }
        return answer;
    }

    /** The submitted text with its typography mended. It has the same length. */
    public String text() {
        return text;
    }

    public boolean isBlank() {
        return problem == null && tokens.isEmpty();
    }

    /** Why the text is not one query, as far as that shows without PostgreSQL. */
    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** Whether the problem is one of {@link AnswerLimits}, so that no more work should be spent on the text. */
    public boolean isOverLimit() {
        return overLimit;
    }

    /** The one statement to send to PostgreSQL, if there is no {@link #problem()}. */
    public String sql() {
        return sql.toString();
    }

    /** The queries that stand before this one, then this one. The answer is valid only if each of them is. */
    public List<AnswerText> queries() {
        return Stream.concat(earlier.stream(), Stream.of(this)).toList();
    }

    /** The tokens of {@link #sql()}. Those that were added to make WITH of a view have empty spans. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    /** The queries in one standard spelling: equal for texts that differ in case, layout and comments alone. */
    public String spelling() {
        return queries().stream()
                .map(query -> query.tokens.stream().map(this::spelt).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" ; "));
    }

    private String spelt(Token token) {
        Span span = token.span();
        if (token.kind() == Token.Kind.WORD || span.start() == span.end()) {
            return token.value();
        }
        // Quotes stay, since they make a name of a keyword. A letter right after a number stays, since it is an error.
        boolean junk = token.kind() == Token.Kind.NUMBER
                && span.end() < text.length()
                && Character.isLetter(text.charAt(span.end()));
        return text.substring(span.start(), junk ? span.end() + 1 : span.end());
    }

    /** The submitted token at a UTF-16 offset of {@link #sql()}; the last one, past the end. */
    public Span locate(int offsetInSql) {
        for (int i = 0; i < tokens.size(); i++) {
            if (offsetInSql < placesInSql.get(i).end() || i == tokens.size() - 1) {
                return tokens.get(i).span();
            }
        }
        return new Span(0, 0);
    }

    private static List<List<Token>> statements(List<Token> all) {
        List<List<Token>> statements = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= all.size(); i++) {
            if (i == all.size() || all.get(i).is(";")) {
                if (i > start) {
                    statements.add(all.subList(start, i));
                }
                start = i + 1;
            }
        }
        return statements;
    }

    private void assemble(List<List<Token>> statements) {
        List<ViewStatement> views = new ArrayList<>();
        List<Token> query = List.of();
        for (List<Token> statement : statements) {
            if (ViewDrop.isOne(statement)) {
                problem = ViewDrop.problem(statement, statements).orElse(null);
                if (problem != null) {
                    return;
                }
                continue;
            }
            Token first = statement.get(0);
            Optional<ViewStatement> view = ViewStatement.of(statement);
            if (view.isPresent() && query.isEmpty()) {
                views.add(view.get());
            } else if (!query.isEmpty() && first.isAny("select", "with") && earlier.size() < EARLIER_QUERIES) {
                AnswerText before = new AnswerText(text);
                before.write(views, query);
                earlier.add(before);
                query = statement;
            } else if (!query.isEmpty()) {
                problem = new Problem(
                        "A second statement starts here. An answer is one query, and a semicolon ends it.",
                        first.span());
                return;
            } else if (first.kind() == Token.Kind.WORD && COMMANDS.contains(first.value())) {
                problem = new Problem(
                        "An answer must be a query. This " + first.value().toUpperCase(Locale.ROOT)
                                + " statement is not one.",
                        first.span());
                return;
            } else {
                query = statement;
            }
        }
        if (!query.isEmpty()) {
            write(views, query);
        } else if (!statements.isEmpty()) {
            problem = new Problem(
                    "The answer has no query. End it with a SELECT.",
                    statements.get(statements.size() - 1).get(0).span());
        }
    }

    private void write(List<ViewStatement> views, List<Token> query) {
        copy(views.isEmpty() ? query : prefix(views, query));
    }

    /** Writes the views as a WITH clause, and gives what of the query is to follow it. */
    private List<Token> prefix(List<ViewStatement> views, List<Token> query) {
        Cursor rest = new Cursor(query);
        boolean ownWith = rest.accept("with");
        boolean recursive =
                (ownWith && rest.accept("recursive")) || views.stream().anyMatch(ViewStatement::recursive);
        add(Token.Kind.WORD, "with", views.get(0).start());
        if (recursive) {
            add(Token.Kind.WORD, "recursive", views.get(0).start());
        }
        for (int i = 0; i < views.size(); i++) {
            List<Token> body = views.get(i).query();
            int end = body.get(body.size() - 1).span().end();
            copy(views.get(i).heading());
            add(Token.Kind.SYMBOL, "(", body.get(0).span().start());
            copy(body);
            add(Token.Kind.SYMBOL, ")", end);
            if (ownWith || i < views.size() - 1) {
                add(Token.Kind.SYMBOL, ",", end);
            }
        }
        return query.subList(rest.index(), query.size());
    }

    private void add(Token.Kind kind, String value, int place) {
        tokens.add(new Token(kind, value, new Span(place, place)));
        placesInSql.add(new Span(sql.length(), sql.length() + value.length() + 2));
        sql.append(' ').append(value).append(' ');
    }

    private void copy(List<Token> run) {
        if (run.isEmpty()) {
            return;
        }
        int start = run.get(0).span().start();
        int shift = sql.length() - start;
        sql.append(text, start, run.get(run.size() - 1).span().end());
        for (Token token : run) {
            tokens.add(token);
            placesInSql.add(new Span(token.span().start() + shift, token.span().end() + shift));
        }
    }
}
