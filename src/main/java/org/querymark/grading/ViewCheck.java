package org.querymark.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.text.Patchwork;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.ScriptKind;
import org.querymark.statement.text.Splice;

/**
 * Has the database create the view that an answer ends with. Its query may be valid though the view is not: two columns
 * may have one name, or the view that of a table.
 */
final class ViewCheck {
    private final AssignmentGrader assignment;

    ViewCheck(AssignmentGrader assignment) {
        this.assignment = assignment;
    }

    /** Nothing for an answer that ends with a query. A DROP of what is created only later is let pass. */
    Optional<Problem> problem(String sql) {
        if (!sql.toLowerCase(Locale.ROOT).contains("create")) {
            return Optional.empty();
        }
        Script script = Script.of(sql, assignment.schema().dialect());
        List<Phrase> statements = script.statements();
        if (statements.stream().anyMatch(Script::isQuery)) {
            return Optional.empty();
        }
        List<Splice> blanks = statements.stream()
                .filter(each -> each.has(0, "drop")
                        && assignment.schema().resolve(Script.subject(each)).isEmpty()
                        && statements.subList(0, statements.indexOf(each)).stream()
                                .noneMatch(earlier -> earlier.has(0, "create")
                                        && Script.subject(earlier).equals(Script.subject(each))))
                .map(each -> new Splice(each.span(), " ".repeat(each.sql().length())))
                .toList();
        return assignment
                .scripts()
                .check(ScriptKind.DEFINITION)
                .fault(script.with(Patchwork.spliced(script.text(), blanks).text()))
                .map(ScriptCheck.Fault::problem)
                .filter(problem -> problem.span() != null);
    }

    /** The grade of the answer's query, or that of an invalid answer with its edits, and one more if they do not help. */
    Grade appliedTo(Grade grade, String sql) {
        Problem problem = grade.verdict().isRight() || grade.verdict() == Verdict.WRONG
                ? problem(sql).orElse(null)
                : null;
        if (problem == null) {
            return grade;
        }
        String fixed = Objects.requireNonNullElse(grade.fixedSql(), sql);
        List<Edit> edits = new ArrayList<>(grade.edits());
        double size = grade.modelSize() > 0 ? grade.modelSize() : Edits.MODEL_SIZE;
        if (edits.isEmpty() || problem(fixed).isPresent()) {
            MistakeKind kind = MistakeKind.SQL_RULE;
            edits.add(new Edit(
                    Edit.Kind.REPLACE,
                    Component.SYNTAX,
                    size * kind.deduction() / 100,
                    problem.span(),
                    new Hint(
                            "Look at the names of your view and of its columns.",
                            kind.label() + ".",
                            "Give the view, and each of its columns, a name of its own."),
                    new Mistake(kind, "names of a view")));
            fixed = AnswerText.of(fixed, assignment.schema().dialect()).sql();
        }
        return new Grade(
                        Verdict.INVALID,
                        null,
                        grade.maxMarks(),
                        null,
                        List.of(),
                        edits,
                        size,
                        fixed,
                        problem,
                        Attempt.digest("invalid " + grade.cluster()))
                .withSuggestions(grade.suggestions());
    }
}
