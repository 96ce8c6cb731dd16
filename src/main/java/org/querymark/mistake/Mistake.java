package org.querymark.mistake;

/**
 * One thing that a student got wrong. Several edits that serve one idea carry equal mistakes.
 *
 * @param subject what it is about, in the names of the schema and never by an alias, such as {@code emp.salary > 10};
 *     empty if the kind says all. It may quote a model answer, so it is for students only with the last hint
 * @param block the kind of query block that it is in, whose weight applies
 */
public record Mistake(MistakeKind kind, String subject, Block block) {
    public enum Block {
        OUTER_QUERY,
        WHERE_SUBQUERY,
        FROM_SUBQUERY
    }

    public Mistake(MistakeKind kind, String subject) {
        this(kind, subject, Block.OUTER_QUERY);
    }

    /** The same for all students who made it, whatever their aliases and capitals. */
    public String key() {
        return subject.isEmpty() ? kind.key() : kind.key() + ": " + subject;
    }

    /** Its name for the staff. */
    public String title() {
        return subject.isEmpty() ? kind.label() : kind.label() + ": " + subject;
    }
}
