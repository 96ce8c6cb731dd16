package org.querymark.course.roster;

import java.util.List;

/** Fired in the transaction in which these accounts join a course as students, or leave its staff to be students. */
public record BecameStudents(long courseId, List<Long> accountIds) {}
