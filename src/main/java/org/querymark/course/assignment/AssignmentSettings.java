package org.querymark.course.assignment;

import org.querymark.course.Input;
import org.querymark.grading.HintLevel;

/**
 * All that an instructor sets for an assignment, but for its schema and questions.
 *
 * @param description Markdown
 * @param hintLimit how far hints go in learning mode
 * @param satElsewhere whether its answers are only imported, so that students cannot submit
 */
public record AssignmentSettings(
        String title,
        String description,
        Mode mode,
        HintLevel hintLimit,
        Timetable timetable,
        Marking marking,
        boolean satElsewhere) {
    public AssignmentSettings {
        title = Input.required("The title", title, Input.LINE);
        description = Input.optional("The description", description, Input.PROSE);
    }

    public AssignmentSettings(
            String title, String description, Mode mode, HintLevel hintLimit, Timetable timetable, Marking marking) {
        this(title, description, mode, hintLimit, timetable, marking, false);
    }

    /** Always open, with any number of attempts, of which the best counts. */
    public static AssignmentSettings of(String title, Mode mode) {
        return new AssignmentSettings(title, "", mode, HintLevel.WHAT, Timetable.ALWAYS_OPEN, Marking.DEFAULT);
    }
}
