package org.querymark.course.assignment;

import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that may have changed marks for an assignment, or whether students may see them.
 *
 * @param studentId null if all are concerned
 */
public record MarksChanged(long assignmentId, @Nullable Long studentId) {}
