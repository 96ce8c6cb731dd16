package org.querymark.course.assignment;

/** When students learn how they did. */
public enum Mode {
    /** At once, with hints. */
    LEARNING,
    /** When the marks are released. */
    GRADED
}
