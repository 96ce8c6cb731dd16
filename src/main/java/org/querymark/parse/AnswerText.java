package org.querymark.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.answer.AnswerLimits;
import org.querymark.parse.answer.SessionCommands;
import org.querymark.parse.answer.Statements;
import org.querymark.parse.answer.Typography;
import org.querymark.query.Span;
import org.querymark.schema.Dialect;
import org.querymark.support.Lists;

/**
 * A submitted text as one query: typography fixed, semicolons and a choice of database gone, and the views and tables
 * that it creates read as WITH. Of several queries it is the last, whose result PostgreSQL would give for the text. All spans
 * are places in the submitted text.
 */
public final class AnswerText {
    private final String text;
    private final Dialect dialect;
    private final List<Token> tokens = new ArrayList<>();
    private final StringBuilder sql = new StringBuilder();
    private final List<Span> placesInSql = new ArrayList<>();
    private final List<AnswerText> earlier = new ArrayList<>();
    private @Nullable AnswerText asView;
    private @Nullable Problem problem;
    private boolean overLimit;
    private boolean exact = true;

    private AnswerText(String text, Dialect dialect) {
        this.dialect = dialect;
        this.text = text;
    }

    /** A text in PostgreSQL. */
    public static AnswerText of(String submitted) {
        return of(submitted, Dialect.POSTGRESQL);
    }

    public static AnswerText of(String submitted, Dialect dialect) {
        Optional<Problem> refusal = AnswerLimits.ofText(submitted);
        AnswerText answer = new AnswerText(refusal.isPresent() ? submitted : Typography.fix(submitted), dialect);
        if (refusal.isEmpty()) {
            List<Token> all = Syntax.of(dialect).tokens(answer.text);
            answer.assemble(new Statements(SessionCommands.skipped(all, answer.text), Syntax.of(dialect)));
            refusal = AnswerLimits.ofTokens(answer.problem == null && answer.earlier.isEmpty() ? answer.tokens : all);
        }
        if (refusal.isPresent()) {
            answer.problem = refusal.get();
            answer.overLimit = true;
        }
        return answer;
    }

    /** The same text, divided into tokens as that dialect does. */
    public AnswerText in(Dialect other) {
        return other == dialect ? this : of(text, other);
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The submitted text with its typography fixed. It has the same length. */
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

    /** False if {@link #sql()} leaves out a table's constraints, so that the text might fail where it does not. */
    public boolean isExact() {
        return exact;
    }

    /** The one statement to send to PostgreSQL, if there is no {@link #problem()}. */
    public String sql() {
        return sql.toString();
    }

    /** The queries that stand before this one, then this one. The answer is valid only if each of them is. */
    public List<AnswerText> queries() {
        return Stream.concat(earlier.stream(), Stream.of(this)).toList();
    }

    /** If the text ends by creating a view with a list of columns, the query that reads the view; else this one. */
    public AnswerText asView() {
        return asView == null ? this : asView;
    }

    /** The queries that the database must accept: the {@link #queries()}, and one that checks a view's columns. */
    public List<AnswerText> toCheck() {
        return asView == null ? queries() : Lists.plus(queries(), asView);
    }

    /** The tokens of {@link #sql()}. Those that were added to make a WITH clause have empty spans. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    /** The queries in one standard spelling: equal for texts that differ in case, layout and comments alone. */
    public String spelling() {
        return toCheck().stream()
                .map(query -> query.tokens.stream().map(this::spelt).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" ; ", exact ? "" : "; ", ""));
    }

    private String spelt(Token token) {
        Span span = token.span();
        if (token.kind() == Token.Kind.WORD || !token.isWritten()) {
            return token.sql();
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

    private void assemble(Statements statements) {
        problem = statements.problem().orElse(null);
        List<List<List<Token>>> queries = problem == null ? statements.queries() : List.of();
        for (int i = 0; i < queries.size(); i++) {
            AnswerText query = i == queries.size() - 1 ? this : new AnswerText(text, dialect);
            query.exact = !statements.declaresTable();
            query.write(queries.get(i));
            if (i < queries.size() - 1) {
                earlier.add(query);
            }
        }
        if (problem == null && !statements.viewReading().isEmpty()) {
            asView = new AnswerText(text, dialect);
            asView.write(statements.viewReading());
        }
    }

    /** What stands between the written tokens of a run stays, since a line break can join two strings. */
    private void write(List<List<Token>> runs) {
        for (List<Token> run : runs) {
            Token previous = null;
            for (Token token : run) {
                if (previous != null && previous.isWritten() && token.isWritten()) {
                    sql.append(
                            text,
                            /* start= */ previous.span().end(),
                            /* end= */ token.span().start());
                } else if (!sql.isEmpty()) {
                    sql.append(' ');
                }
                int start = sql.length();
                sql.append(token.isWritten() ? token.span().of(text) : token.sql());
                tokens.add(token);
                placesInSql.add(new Span(start, sql.length()));
                previous = token;
            }
        }
    }
}
