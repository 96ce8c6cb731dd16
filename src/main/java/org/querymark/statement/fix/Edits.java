package org.querymark.statement.fix;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.mistake.Severity;
import org.querymark.query.Span;
import org.querymark.statement.text.Script;

/** Makes the edits of statements. Each costs its kind's default share of a model answer. */
public final class Edits {
    /** The size that any model answer of statements is taken to have. */
    public static final double MODEL_SIZE = 10;

    private Edits() {}

    /**
     * One edit with its mistake.
     *
     * @param where follows "Look at", and is made of the student's own words
     * @param how a sentence without its full stop, which may quote the model answer
     */
    public static Edit of(Edit.Kind kind, Mistake mistake, @Nullable Span span, String where, String how) {
        Component component = mistake.kind().severity() == Severity.CORE
                ? Component.OUTER_QUERY
                : mistake.kind().severity() == Severity.SYNTAX ? Component.SYNTAX : Component.PROJECTION;
        return new Edit(
                kind,
                component,
                MODEL_SIZE * mistake.kind().deduction() / 100,
                span,
                new Hint("Look at " + where + ".", mistake.kind().label() + ".", how + "."),
                mistake);
    }

    /** The new text is a model answer, which no hint may give away whole. */
    public static Edit anotherApproach(MistakeKind kind, Span span, String where) {
        return of(
                Edit.Kind.REPLACE,
                new Mistake(kind, ""),
                span,
                where,
                "Use another approach: no small edits lead from this one to a right answer");
    }

    public static Fix anotherApproach(MistakeKind kind, Script answer, Script model) {
        return fix(List.of(anotherApproach(kind, answer.span(), "your answer as a whole")), model.text());
    }

    public static Fix fix(List<Edit> edits, String fixedSql) {
        return new Fix(edits, List.of(), MODEL_SIZE, fixedSql, true);
    }

    /** The default deductions of its distinct mistakes, by which fixes compare. */
    public static int gravity(Fix fix) {
        return fix.edits().stream()
                .flatMap(edit -> Stream.ofNullable(edit.mistake()))
                .distinct()
                .mapToInt(mistake -> mistake.kind().deduction())
                .sum();
    }
}
