package org.querymark.course.assignment;

/** Which of a student's attempts at a question gives the mark. */
public enum Counting {
    LAST,
    /** The one with the most marks after any late penalty. */
    BEST
}
