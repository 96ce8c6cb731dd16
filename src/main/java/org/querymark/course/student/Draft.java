package org.querymark.course.student;

import java.time.Instant;

/** The text that a student last had in the editor. */
public record Draft(String answer, Instant savedAt) {}
