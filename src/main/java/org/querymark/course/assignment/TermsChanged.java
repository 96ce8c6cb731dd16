package org.querymark.course.assignment;

import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;

/**
 * Fired in the transaction that changes what is late, what that costs, or which attempt counts.
 *
 * @param studentId null if all are concerned
 */
public record TermsChanged(long assignmentId, @Nullable Long studentId, Account author, String reason) {}
