package org.querymark.edge.premise;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Assumptions.Assumption;

/** One thing that an answer may take for granted, with the mistake that it makes by doing so. Equal only to itself. */
public final class Premise {
    private final Mistake mistake;
    private final String when;
    private final Rule rule;
    private final List<Assumption> assumptions;
    private final Predicate<Vocabulary> concerns;

    Premise(Mistake mistake, String when, Rule rule, List<Assumption> assumptions, Predicate<Vocabulary> concerns) {
        this.mistake = mistake;
        this.when = when;
        this.rule = rule;
        this.assumptions = List.copyOf(assumptions);
        this.concerns = concerns;
    }

    static Premise of(MistakeKind kind, String subject, String when, Rule rule) {
        return new Premise(new Mistake(kind, subject), when, rule, List.of(), queries -> true);
    }

    /** The same, with constraints that enforce it. */
    Premise statedBy(List<Assumption> constraints) {
        return new Premise(mistake, when, rule, constraints, concerns);
    }

    /** The same, for fewer answers. */
    Premise onlyFor(Predicate<Vocabulary> queries) {
        return new Premise(mistake, when, rule, assumptions, concerns.and(queries));
    }

    public Mistake mistake() {
        return mistake;
    }

    /** The mistake where the question is about the case. To overlook NULLs is one, however many columns hold them. */
    public Mistake missed() {
        return kind() == MistakeKind.MISSED_CASE
                ? mistake
                : new Mistake(MistakeKind.MISSED_CASE, kind().key().replace('-', ' '));
    }

    public MistakeKind kind() {
        return mistake.kind();
    }

    /** Completes "Right, except when ...". */
    public String when() {
        return when;
    }

    public Rule rule() {
        return rule;
    }

    /** The constraints that would enforce it; none if no constraint can, or the sample data would break them. */
    public List<Assumption> assumptions() {
        return assumptions;
    }

    /** Whether an answer may rest on it, by the words of that answer and the model answer together. */
    public boolean concerns(Vocabulary queries) {
        return concerns.test(queries);
    }

    @Override
    public String toString() {
        return mistake.key();
    }
}
