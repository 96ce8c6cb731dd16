package org.querymark.grading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Finding;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.grading.requirement.IdleParts;
import org.querymark.grading.requirement.Requirement;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.sandbox.Dataset;

/** Holds answers to what their question asks for besides its rows. It never changes a verdict. Thread-safe. */
final class RequirementCheck {
    private final List<Requirement> requirements;
    private final ModelAnswers models;
    private final int ownModels;
    private final @Nullable ColumnNames columnNames;

    RequirementCheck(AssignmentGrader assignment, Question question, ModelAnswers models, List<Dataset> datasets) {
        this.requirements = question.requirements();
        this.models = models;
        this.ownModels = question.answers().size();
        this.columnNames = requirements.stream()
                .filter(each -> each.kind() == Requirement.Kind.COLUMN_NAMES)
                .findFirst()
                .map(names -> new ColumnNames(assignment.installation(), question, models, names.terms(), datasets))
                .orElse(null);
    }

    /** The grade with one more edit for each requirement that the answer breaks. It has to be marked again. */
    Grade appliedTo(Grade grade, String sql) {
        if (requirements.isEmpty() || !earnsMarks(grade)) {
            return grade;
        }
        List<Edit> broken = brokenBy(models.text(sql), grade.verdict() == Verdict.INVALID, grade.fixedSql());
        return with(grade, broken);
    }

    /** For statements, which are held to requirements by their words alone. */
    static Grade ofWords(List<Requirement> requirements, Grade grade, List<Token> tokens) {
        List<Edit> broken = new ArrayList<>();
        for (Requirement requirement : earnsMarks(grade) ? requirements : List.<Requirement>of()) {
            List<Span> places = requirement.uses(tokens);
            if (requirement.kind() == Requirement.Kind.USE && places.isEmpty()) {
                broken.add(edit(
                        requirement,
                        Edit.Kind.INSERT,
                        Component.OUTER_QUERY,
                        null,
                        "Look at what the question says to use.",
                        "Your answer does not use it."));
            } else if (requirement.kind() == Requirement.Kind.AVOID && !places.isEmpty()) {
                broken.add(edit(
                        requirement,
                        Edit.Kind.REMOVE,
                        Component.OUTER_QUERY,
                        places.get(0),
                        "Look at what the question says not to use.",
                        "Your answer uses it."));
            }
        }
        return with(grade, broken);
    }

    private static boolean earnsMarks(Grade grade) {
        return grade.verdict().isRight() || !grade.edits().isEmpty() || grade.awaitsInstructor();
    }

    private static Grade with(Grade grade, List<Edit> broken) {
        if (broken.isEmpty()) {
            return grade;
        }
        String key = broken.stream()
                .map(edit -> Objects.requireNonNull(edit.mistake()).key())
                .collect(Collectors.joining("\n", grade.cluster() + "\n", ""));
        String cluster = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        return grade.withEdits(
                Stream.concat(grade.edits().stream(), broken.stream()).toList(), cluster);
    }

    /** A model answer is shown after the release, and a student who wrote it would lose marks. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < ownModels; i++) {
            String name = ownModels == 1 ? "The model answer" : "Model answer " + (i + 1);
            for (Edit edit : brokenBy(models.text(models.statements().get(i)), false, null)) {
                findings.add(new Finding(
                        Finding.Kind.BREAKS_REQUIREMENT,
                        name + " breaks a requirement, so a student who wrote it would lose marks. "
                                + edit.hint().how()));
            }
        }
        return findings;
    }

    private List<Edit> brokenBy(AnswerText text, boolean invalid, @Nullable String fixedSql) {
        AnswerText fixed = fixedSql == null ? text : models.text(fixedSql);
        List<Edit> broken = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Optional<Edit> edit = switch (requirement.kind()) {
                case COLUMN_NAMES ->
                    Objects.requireNonNull(columnNames)
                            .fault(
                                    (invalid ? fixed : text).asView().sql(),
                                    fixed.asView().sql())
                            .map(what -> edit(
                                    requirement,
                                    Edit.Kind.REPLACE,
                                    Component.PROJECTION,
                                    null,
                                    "Look at the names of your columns.",
                                    what));
                // A mistyped keyword is charged as that alone.
                case USE ->
                    uses(requirement, text) || (invalid && uses(requirement, fixed))
                            ? Optional.empty()
                            : Optional.of(edit(
                                    requirement,
                                    Edit.Kind.INSERT,
                                    Component.OUTER_QUERY,
                                    null,
                                    "Look at what the question says to use.",
                                    "Your query does not use it, or only where it changes nothing."));
                case AVOID ->
                    requirement.uses(tokens(text)).stream()
                            .findFirst()
                            .map(place -> edit(
                                    requirement,
                                    Edit.Kind.REMOVE,
                                    Component.OUTER_QUERY,
                                    place,
                                    "Look at what the question says not to use.",
                                    "Your query uses it."));
            };
            edit.ifPresent(broken::add);
        }
        return broken;
    }

    private boolean uses(Requirement requirement, AnswerText text) {
        List<Span> places = requirement.uses(tokens(text));
        ParsedQuery parsed = places.isEmpty() ? null : models.read(text).parsed();
        if (parsed == null) {
            return !places.isEmpty();
        }
        return !places.stream().allMatch(new IdleParts(parsed, models.canonicalizer())::cover);
    }

    /** Those of the query that is graded or, if the text cannot be told apart into queries, all of them. */
    private static List<Token> tokens(AnswerText text) {
        return text.tokens().isEmpty() ? Syntax.of(text.dialect()).tokens(text.text()) : text.tokens();
    }

    /** Students are told the requirements beforehand, so any hint may quote one. */
    private static Edit edit(
            Requirement requirement,
            Edit.Kind kind,
            Component component,
            @Nullable Span place,
            String where,
            String what) {
        Hint hint = new Hint(where, requirement.text() + " " + what, requirement.text());
        return new Edit(kind, component, 0, place, hint, requirement.mistake());
    }
}
