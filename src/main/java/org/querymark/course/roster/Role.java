package org.querymark.course.roster;

/** A person's part in one course. Each role may do what those before it may. */
public enum Role {
    STUDENT("Student"),
    /** Sees everything, reviews marks and grants extensions. */
    ASSISTANT("Teaching assistant"),
    /** Also edits the course, its roster and its assignments, and releases marks. */
    INSTRUCTOR("Instructor");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String getLabel() {
        return label;
    }

    public boolean isStaff() {
        return this != STUDENT;
    }

    public boolean isInstructor() {
        return this == INSTRUCTOR;
    }
}
