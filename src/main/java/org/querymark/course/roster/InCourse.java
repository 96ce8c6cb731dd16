package org.querymark.course.roster;

/** Something that belongs to one course, whose roles decide who may see and change it. */
public interface InCourse {
    Course getCourse();
}
