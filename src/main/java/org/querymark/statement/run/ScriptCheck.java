package org.querymark.statement.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.View;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;
import org.querymark.support.Memo;
import org.querymark.support.Spelling;

/** Asks the database whether scripts are valid, and puts its objections in plain words. Thread-safe. */
public final class ScriptCheck {
    /** What a script may do to the instructor's tables. */
    public enum Rights {
        READ,
        CHANGE_ROWS,
        DEFINE
    }

    /**
     * An objection. The greater of two is the one that the database got further before it made.
     *
     * @param statementsLeft how many follow the one that it is about
     * @param syntax whether that one could not even be read
     * @param tokensLeft from its place to the end of the text
     */
    public record Fault(Problem problem, int statementsLeft, boolean syntax, int tokensLeft)
            implements Comparable<Fault> {
        @Override
        public int compareTo(Fault other) {
            return Comparator.comparingInt(Fault::statementsLeft)
                    .thenComparing(Fault::syntax)
                    .thenComparingInt(Fault::tokensLeft)
                    .compare(other, this);
        }
    }

    private static final int REMEMBERED = 500;
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

    private final StatementRunner runner;
    private final Rights rights;
    private final Memo<String, Optional<Fault>> known = Memo.ofSize(REMEMBERED);

    public ScriptCheck(StatementRunner runner, Rights rights) {
        this.runner = runner;
        this.rights = rights;
    }

    /** The script is run on empty tables. What fails for the values alone, such as a broken key, is valid. */
    public Optional<Fault> fault(Script script) {
        Optional<Problem> refusal = Optional.ofNullable(script.overLimit()).or(() -> trespass(script));
        if (refusal.isPresent()) {
            return refusal.map(problem -> fault(script, problem, false));
        }
        Optional<Fault> remembered = known.known(script.text());
        if (remembered != null) {
            return remembered;
        }
        List<Phrase> left = new ArrayList<>(script.statements());
        while (true) {
            Scratch.Run run = runner.installation()
                    .withScratch(Dataset.EMPTY, scratch -> scratch.run(Lists.map(left, Phrase::sql), List.of()));
            if (run.failure() instanceof Outcome.Stopped) {
                // It is not remembered, since a loaded machine may be to blame.
                return Optional.of(fault(script, new Problem(run.message(), null), false));
            } else if (run.failure() instanceof Outcome.Failed failed && isCausedByRows(failed.error())) {
                left.remove(run.results().size());
            } else {
                Optional<Fault> fault = run.failure() instanceof Outcome.Failed failed
                        ? Optional.of(fault(
                                script,
                                explain(script, left.get(run.results().size()), failed.error()),
                                isOfSyntax(failed.error())))
                        : Optional.empty();
                known.remember(script.text(), fault);
                return fault;
            }
        }
    }

    private static boolean isCausedByRows(SqlError error) {
        return error.offset() < 0 && error.state().matches("(21|22|23|27|44|P0).*");
    }

    private static boolean isOfSyntax(SqlError error) {
        return error.message().startsWith("syntax error") || error.message().endsWith("cannot be run here");
    }

    private static Fault fault(Script script, Problem problem, boolean syntax) {
        int start = problem.span() == null ? 0 : problem.span().start();
        return new Fault(
                problem,
                (int) script.statements().stream()
                        .filter(each -> each.span().start() > start)
                        .count(),
                syntax,
                (int) script.statements().stream()
                        .flatMap(each -> each.tokens().stream())
                        .filter(token -> token.span().start() >= start)
                        .count());
    }

    /** The first statement that does more to one of the instructor's tables than the question allows. */
    public Optional<Problem> trespass(Script script) {
        Schema schema = runner.schema();
        Set<String> theirs = Stream.concat(
                        schema.tables().stream().map(Table::name),
                        schema.views().stream().map(View::name))
                .map(TableName::name)
                .collect(Collectors.toSet());
        for (Phrase statement : rights == Rights.DEFINE ? List.<Phrase>of() : script.statements()) {
            List<String> subjects = statement.has(0, "drop")
                    ? statement.from(Script.nameAt(statement)).names()
                    : List.of(Script.subject(statement));
            Optional<String> defined =
                    subjects.stream().filter(theirs::contains).findFirst();
            if (defined.isPresent()) {
                return Optional.of(new Problem(
                        "`" + defined.get()
                                + "` belongs to the question, and an answer cannot create, alter or drop it.",
                        statement.token(0).span()));
            }
            Optional<Token> changed = Script.targets(statement).stream()
                    .filter(target -> rights == Rights.READ && theirs.contains(target.value()))
                    .findFirst();
            if (changed.isPresent()) {
                return Optional.of(new Problem(
                        "`" + changed.get().value()
                                + "` belongs to the question. An answer may change only tables that it has created.",
                        changed.get().span()));
            }
        }
        return Optional.empty();
    }

    /** Why a run of the script stopped. */
    public Problem explain(Script script, Scratch.Run run) {
        int failed = run.results().size();
        return run.failure() instanceof Outcome.Failed failure
                        && failed < script.statements().size()
                ? explain(script, script.statements().get(failed), failure.error())
                : new Problem(run.message(), null);
    }

    private Problem explain(Script script, Phrase statement, SqlError error) {
        String says = script.dialect().title() + " says: " + error.describe()
                + (error.describe().endsWith(".") ? "" : ".");
        int at = place(statement, error);
        if (at < 0) {
            return new Problem(says, statement.span());
        } else if (at == statement.size()) {
            return new Problem(
                    "The statement stops too early: something must follow "
                            + statement.from(at - 1).shortened() + ".",
                    statement.from(at - 1).span());
        }
        Phrase word = statement.part(at, at + 1);
        if (word.token(0).kind() == Token.Kind.UNCLOSED) {
            return new Problem("This quote is never closed. A quote may be missing before it.", word.span());
        } else if (error.message().startsWith("syntax error")) {
            return new Problem(
                    at == 0
                            ? "No statement starts with " + word.shortened() + "."
                            : word.shortened() + " cannot follow "
                                    + statement.part(at - 1, at).shortened()
                                    + " here. Something is missing or misspelt at this place or just before it.",
                    word.span());
        }
        List<String> near = error.state().matches("42703|42P01") && error.hint() == null
                ? Spelling.near(word.token(0).value(), schemaNames())
                : List.of();
        return new Problem(says + (near.isEmpty() ? "" : " Is `" + near.get(0) + "` meant?"), word.span());
    }

    /** The index of the token that the error points at or, failing that, names; -1 if there is none. */
    private static int place(Phrase statement, SqlError error) {
        if (error.offset() >= 0) {
            int offset = statement.span().start() + error.offset();
            return (int) statement.tokens().stream()
                    .filter(token -> token.span().end() <= offset)
                    .count();
        }
        Matcher name = QUOTED.matcher(error.message());
        String last =
                error.message().substring(error.message().lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
        return isCausedByRows(error)
                ? -1
                : Lists.map(statement.tokens(), Token::value).indexOf(name.find() ? name.group(1) : last);
    }

    /** The instructor's tables of that name that are outside the default schema, in SQL. */
    public List<String> qualifiedNames(String name) {
        return runner.schema().tables().stream()
                .map(Table::name)
                .filter(table -> table.name().equals(name) && !table.schema().equals(TableName.DEFAULT_SCHEMA))
                .map(TableName::sql)
                .toList();
    }

    /** The names of the instructor's tables and columns. */
    public List<String> schemaNames() {
        return runner.schema().tables().stream()
                .flatMap(table -> Stream.concat(
                        Stream.of(table.name().name()), table.columns().stream().map(Column::name)))
                .distinct()
                .toList();
    }
}
