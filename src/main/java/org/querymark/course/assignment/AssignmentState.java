package org.querymark.course.assignment;

/** How far an assignment has come. */
public enum AssignmentState {
    /** Only the staff can see it. */
    DRAFT,
    PUBLISHED,
    /** Students see their marks and each edit, and can submit no more. */
    RELEASED
}
