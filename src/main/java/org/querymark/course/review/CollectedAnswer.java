package org.querymark.course.review;

/** An answer that a student, named by their account's id, gave outside Querymark. */
public record CollectedAnswer(long studentId, long questionId, String sql) {}
