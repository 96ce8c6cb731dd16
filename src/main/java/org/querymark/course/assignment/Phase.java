package org.querymark.course.assignment;

/** Where an assignment stands for one student at one moment. */
public enum Phase {
    UPCOMING,
    OPEN,
    /** Past its due time, and still taking submissions. */
    LATE,
    CLOSED;

    public boolean isAccepting() {
        return this == OPEN || this == LATE;
    }
}
