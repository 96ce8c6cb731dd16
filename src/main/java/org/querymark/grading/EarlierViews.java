package org.querymark.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.parse.answer.Statements;
import org.querymark.query.Span;
import org.querymark.sandbox.SandboxException;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;

/** An answer with the views that it reads from its author's earlier answers put before it. */
final class EarlierViews {
    /** One CREATE VIEW of an earlier answer. */
    private record Borrowed(String name, Phrase statement, EarlierAnswer from) {}

    private final String sql;
    private final Dialect dialect;
    private final List<Borrowed> views;

    private EarlierViews(String sql, Dialect dialect, List<Borrowed> views) {
        this.sql = sql;
        this.dialect = dialect;
        this.views = views;
    }

    /** Of several views of one name, the latest counts. The answer's own and the schema's come before any. */
    static EarlierViews of(String sql, List<EarlierAnswer> earlier, Schema schema) {
        List<Borrowed> known = new ArrayList<>();
        for (EarlierAnswer answer : Lists.filter(earlier, each -> EarlierAnswer.mayDefineView(each.sql()))) {
            viewsOf(answer.sql(), schema.dialect())
                    .forEach(view -> known.add(new Borrowed(Script.subject(view), view, answer)));
        }
        List<Borrowed> needed = new ArrayList<>();
        if (!known.isEmpty()) {
            Script script = Script.of(sql, schema.dialect());
            Set<String> defined = new HashSet<>(script.created());
            Set<String> read = new HashSet<>();
            script.statements().forEach(statement -> read.addAll(tablesOf(statement)));
            for (int i = known.size() - 1; i >= 0; i--) {
                Borrowed view = known.get(i);
                if (read.contains(view.name()) && schema.resolve(view.name()).isEmpty() && defined.add(view.name())) {
                    needed.add(0, view);
                    read.addAll(tablesOf(view.statement()));
                }
            }
        }
        return new EarlierViews(sql, schema.dialect(), needed);
    }

    private static List<Phrase> viewsOf(String sql, Dialect dialect) {
        return Lists.filter(
                Script.of(sql, dialect).statements(),
                each -> each.has(0, "create") && Script.object(each).equals("view"));
    }

    /** The names that stand where a table can, but for those of its WITH tables. */
    private static List<String> tablesOf(Phrase statement) {
        Set<String> own = new HashSet<>();
        for (int i = 0; i < statement.size(); i++) {
            int as = statement.has(i + 1, "(") ? statement.after(i + 1) : i + 1;
            if (statement.token(i - 1).isAny("with", "recursive", ",") && statement.has(as, "as", "(")) {
                own.add(statement.token(i).value());
            }
        }
        return statement.names().stream()
                .distinct()
                .filter(name -> !own.contains(name) && Statements.reads(statement.tokens(), name))
                .toList();
    }

    private String before(Function<Borrowed, String> definition) {
        return views.stream().map(view -> definition.apply(view) + ";\n").collect(Collectors.joining());
    }

    private static String asWritten(Borrowed view) {
        return view.statement().sql();
    }

    /** The text to run. */
    String text() {
        return before(EarlierViews::asWritten) + sql;
    }

    /** A problem of {@link #text()}, at its place in the answer. */
    Problem placed(Problem problem) {
        Borrowed view = viewAt(problem.span(), EarlierViews::asWritten);
        return view == null
                ? new Problem(problem.cause(), shifted(problem.span(), EarlierViews::asWritten))
                : new Problem("In " + title(view) + ": " + problem.cause(), null);
    }

    private static String title(Borrowed view) {
        return "the view `" + view.name() + "` of your answer to question "
                + view.from().question();
    }

    private @Nullable Borrowed viewAt(@Nullable Span span, Function<Borrowed, String> definition) {
        int end = 0;
        for (Borrowed view : views) {
            end += definition.apply(view).length() + 2;
            if (span != null && span.end() <= end) {
                return view;
            }
        }
        return null;
    }

    private @Nullable Span shifted(@Nullable Span span, Function<Borrowed, String> definition) {
        int length = before(definition).length();
        return span == null ? null : new Span(Math.max(0, span.start() - length), Math.max(0, span.end() - length));
    }

    /**
     * The verdict and the evidence are those of the views as they were written. If an earlier answer was charged for
     * one, the edits are those that remain once its fix is made.
     */
    Grade grade(Function<String, Grade> grader, Marking marking) {
        Grade written = grader.apply(text());
        if (views.isEmpty()) {
            return marking.mark(written);
        }
        Grade own = marking.mark(told(written, written, List.of(), EarlierViews::asWritten));
        Map<Borrowed, String> fixed = new LinkedHashMap<>();
        if (written.verdict() == Verdict.WRONG || written.verdict() == Verdict.INVALID) {
            views.forEach(view -> fixed(view).ifPresent(text -> fixed.put(view, text)));
        }
        if (fixed.isEmpty()) {
            return own;
        }
        Function<Borrowed, String> definition = view -> fixed.getOrDefault(view, asWritten(view));
        Grade rest = grader.apply(before(definition) + sql);
        if (rest.verdict() == Verdict.UNDECIDED && !rest.awaitsInstructor()) {
            return marking.mark(rest);
        } else if (!rest.verdict().isRight() && rest.edits().isEmpty()) {
            return own;
        }
        List<Edit> carried = Lists.map(
                fixed.keySet(),
                view -> new Edit(
                        Edit.Kind.REPLACE,
                        Component.FROM_SUBQUERY,
                        0,
                        null,
                        new Hint(
                                "Look at " + title(view) + ".",
                                MistakeKind.CARRIED_OVER.label() + ".",
                                "Fix that answer first. Its mistake is charged there, and costs only a token here."),
                        new Mistake(MistakeKind.CARRIED_OVER, "")));
        Grade once = marking.mark(told(written, rest, carried, definition));
        return Objects.requireNonNull(once.marks()).compareTo(Objects.requireNonNull(own.marks())) >= 0 ? once : own;
    }

    /** The view as the fix of its own answer leaves it, if that changes it. A fix by another approach is a bare query. */
    private Optional<String> fixed(Borrowed view) {
        Grade grade = view.from().grade().get();
        String fixedSql = grade.fixedSql();
        if (grade.verdict() == Verdict.UNDECIDED && !grade.awaitsInstructor()) {
            throw new SandboxException("An earlier answer could not be graded.");
        } else if (fixedSql == null) {
            return Optional.empty();
        }
        List<Phrase> statements = Script.of(view.from().sql(), dialect).statements();
        Phrase old = view.statement();
        return viewsOf(fixedSql, dialect).stream()
                .filter(each -> Script.subject(each).equals(view.name()))
                .findFirst()
                .map(each -> each.spelling().equals(old.spelling()) ? "" : each.sql())
                .or(() -> Optional.of(AnswerText.of(fixedSql, dialect))
                        .filter(query -> statements.indexOf(old) == statements.size() - 1
                                && query.problem().isEmpty())
                        .map(query -> old.part(0, old.find(0, "as") + 1).sql() + " " + query.sql()))
                .filter(text -> !text.isEmpty());
    }

    /** An edit within an earlier view must not quote it below the last level, since it may hold words of a fix. */
    private Grade told(Grade verdict, Grade charges, List<Edit> carried, Function<Borrowed, String> definition) {
        List<Edit> edits = new ArrayList<>(carried);
        for (Edit edit : charges.edits()) {
            Borrowed view = viewAt(edit.span(), definition);
            Hint hint = view == null
                    ? edit.hint()
                    : new Hint(
                            "Look at " + title(view) + ".",
                            edit.hint().what(),
                            edit.hint().how());
            edits.add(new Edit(
                    edit.kind(),
                    edit.component(),
                    edit.cost(),
                    view == null ? shifted(edit.span(), definition) : null,
                    hint,
                    edit.mistake()));
        }
        String fixedSql =
                charges.fixedSql() == null && !carried.isEmpty() ? before(definition) + sql : charges.fixedSql();
        return new Grade(
                verdict.verdict(),
                null,
                verdict.maxMarks(),
                verdict.passesSample(),
                verdict.counterexamples(),
                edits,
                Math.max(charges.modelSize(), verdict.modelSize()),
                fixedSql,
                verdict.problem() == null ? null : placed(verdict.problem()),
                verdict.cluster(),
                null,
                charges.suggestions(),
                verdict.doubt());
    }
}
