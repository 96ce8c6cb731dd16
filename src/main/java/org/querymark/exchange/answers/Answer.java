package org.querymark.exchange.answers;

import org.querymark.exchange.Student;

/**
 * One student's answer to one question.
 *
 * @param question the id of one of the assignment's questions
 * @param attempt which of the student's attempts at the whole assignment it is part of, from 1; 0 if the file has none
 */
public record Answer(Student student, String question, String sql, int attempt) {
    public Answer(Student student, String question, String sql) {
        this(student, question, sql, 0);
    }

    /** The same answer, by someone whom the file's student turned out to be. */
    public Answer by(Student member) {
        return new Answer(member, question, sql, attempt);
    }
}
