package org.querymark.course.assignment;

import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;

/**
 * Fired in the transaction that changes something that the grader reads.
 *
 * @param questionId null if all questions are concerned
 */
public record GradingChanged(long assignmentId, @Nullable Long questionId, Account author, String reason) {}
