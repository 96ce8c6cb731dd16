package org.querymark.exchange.answers;

import org.querymark.exchange.Student;

/**
 * One student's answer to one question.
 *
 * @param question the id of one of the assignment's questions
 */
public record Answer(Student student, String question, String sql) {}
