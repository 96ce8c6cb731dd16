package org.querymark.course.account;

/** What an account may do outside any course. Within a course only its role there counts. */
public enum Privilege {
    /** Takes part in the courses that it is enrolled in. */
    MEMBER,
    /** May also create courses. */
    TEACHER,
    /** May also manage accounts. */
    ADMINISTRATOR
}
