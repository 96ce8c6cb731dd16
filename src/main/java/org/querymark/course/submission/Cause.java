package org.querymark.course.submission;

import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;

/**
 * Who changes marks, and why.
 *
 * @param author null for the grader acting by itself
 * @param regradeId the regrade that the change is part of, if any
 */
public record Cause(
        @Nullable Account author, String reason, @Nullable Long regradeId) {
    public Cause(@Nullable Account author, String reason) {
        this(author, reason, null);
    }
}
