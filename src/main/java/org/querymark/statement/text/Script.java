package org.querymark.statement.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.parse.answer.AnswerLimits;
import org.querymark.parse.answer.SessionCommands;
import org.querymark.parse.answer.Typography;
import org.querymark.query.Span;
import org.querymark.schema.Dialect;
import org.querymark.support.Lists;

/**
 * An answer as a list of statements. They always run as one transaction with foreign keys on, so BEGIN, COMMIT and the
 * pragma that asks for that are left out.
 *
 * @param text the submitted text with its typography fixed. It has the same length
 * @param overLimit why no more work should be spent on the text, if it is too large
 */
public record Script(
        String text,
        Dialect dialect,
        List<Phrase> statements,
        @Nullable Problem overLimit) {
    public static final int MAX_STATEMENTS = 100;

    private static final Pattern IMPLIED = Pattern.compile(
            "(begin|commit|end)( transaction| work)?|start transaction|pragma foreign_keys = (on|1|true)");
    private static final Set<String> CHANGES = Set.of("insert", "replace", "update", "delete", "merge", "truncate");

    public static Script of(String submitted, Dialect dialect) {
        Optional<Problem> refusal = AnswerLimits.ofText(submitted);
        if (refusal.isPresent()) {
            return new Script(submitted, dialect, List.of(), refusal.get());
        }
        String text = Typography.fix(submitted);
        List<Token> tokens = SessionCommands.skipped(Syntax.of(dialect).tokens(text), text);
        List<Phrase> statements = new ArrayList<>();
        for (int start = 0, end = 0; end <= tokens.size(); end++) {
            if (end == tokens.size() || tokens.get(end).is(";")) {
                Phrase statement = new Phrase(text, tokens.subList(start, end));
                if (!statement.isEmpty()
                        && !(statement.size() < 5
                                && IMPLIED.matcher(statement.spelling()).matches())) {
                    statements.add(statement);
                }
                start = end + 1;
            }
        }
        Problem problem = statements.size() > MAX_STATEMENTS
                ? new Problem(
                        "The answer has more than " + MAX_STATEMENTS + " statements, which is the limit.",
                        statements.get(MAX_STATEMENTS).token(0).span())
                : AnswerLimits.ofTokens(tokens).orElse(null);
        return new Script(text, dialect, List.copyOf(statements), problem);
    }

    /** Another text in the same dialect. */
    public Script with(String other) {
        return of(other, dialect);
    }

    /** Any text in the same dialect, undivided. */
    public Phrase phrase(String other) {
        return new Phrase(other, Syntax.of(dialect).tokens(other));
    }

    public boolean isBlank() {
        return statements.isEmpty() && overLimit == null;
    }

    public List<String> sql() {
        return Lists.map(statements, Phrase::sql);
    }

    public String spelling() {
        return overLimit != null ? text : String.join(" ; ", Lists.map(statements, Phrase::spelling));
    }

    public Set<String> names() {
        return statements.stream()
                .flatMap(statement -> statement.names().stream())
                .collect(Collectors.toSet());
    }

    public Span span() {
        return statements.isEmpty()
                ? new Span(0, text.length())
                : statements
                        .get(0)
                        .span()
                        .cover(statements.get(statements.size() - 1).span());
    }

    /** Whether the statement changes rows, by itself or in its WITH clause. */
    public static boolean changesRows(Phrase statement) {
        return CHANGES.contains(statement.verb()) || !targets(statement).isEmpty();
    }

    public static boolean isQuery(Phrase statement) {
        return statement.token(statement.verbAt()).isAny("select", "values", "table", "(")
                && !changesRows(statement)
                && statement.find(0, "into") == statement.size();
    }

    /** The names, without their schemas, of the tables whose rows it changes. */
    public static List<Token> targets(Phrase statement) {
        List<Token> targets = new ArrayList<>();
        for (int i = 0; i < statement.size(); i++) {
            boolean leads = i == statement.verbAt()
                    || (statement.has(i - 1, "(") && statement.token(i - 2).isAny("as", "materialized"));
            if (leads
                    && statement.token(i).kind() == Token.Kind.WORD
                    && CHANGES.contains(statement.token(i).value())
                    && !statement.has(i + 1, "(")) {
                int name = statement.has(i + 1, "or") ? i + 3 : i + 1;
                while (statement.token(name).isAny("into", "from", "table", "only")) {
                    name++;
                }
                targets.add(statement.token(statement.afterName(name) - 1));
                while (statement.has(i, "truncate") && statement.has(statement.afterName(name), ",")) {
                    name = statement.afterName(name) + 1;
                    targets.add(statement.token(statement.afterName(name) - 1));
                }
            }
        }
        return targets;
    }

    /** What a CREATE, ALTER or DROP is about, such as {@code table}; empty for any other statement. */
    public static String object(Phrase statement) {
        return statement.token(0).isAny("create", "alter", "drop")
                ? statement.token(objectAt(statement)).value()
                : "";
    }

    private static int objectAt(Phrase statement) {
        int index = 1;
        while (statement
                .token(index)
                .isAny(
                        "or",
                        "replace",
                        "global",
                        "local",
                        "temp",
                        "temporary",
                        "unlogged",
                        "unique",
                        "recursive",
                        "materialized")) {
            index++;
        }
        return index;
    }

    /** Where the name of what a CREATE, ALTER or DROP is about starts. */
    public static int nameAt(Phrase statement) {
        int index = objectAt(statement) + 1;
        index += statement.has(index, "if", "not", "exists") ? 3 : statement.has(index, "if", "exists") ? 2 : 0;
        return statement.has(index, "only") ? index + 1 : index;
    }

    /** The name, without its schema, of what a CREATE, ALTER, DROP or SELECT INTO is about; empty for others. */
    public static String subject(Phrase statement) {
        int name = nameAt(statement);
        if (object(statement).isEmpty()) {
            name = (statement.verb().equals("select") ? statement.find(0, "into") : statement.size()) + 1;
            while (statement.token(name).isAny("temp", "temporary", "unlogged", "table")) {
                name++;
            }
        }
        return statement.token(statement.afterName(name) - 1).value();
    }

    /** The names of the tables, views and the like that it creates. */
    public Set<String> created() {
        return statements.stream()
                .filter(each -> !each.token(0).isAny("alter", "drop"))
                .map(Script::subject)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }
}
