package org.querymark.course.transfer;

import org.querymark.course.account.Account;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.exchange.Student;

/** A person in a course and a student in a file, each as the other. */
final class People {
    private People() {}

    static Student student(String username, String name, String email, LmsIdentity identity) {
        return new Student(
                username, name, email, identity.idNumber(), identity.login(), identity.lmsId(), identity.section());
    }

    static Student student(Enrolment member) {
        Account account = member.getAccount();
        return student(account.getUsername(), account.getName(), account.getEmail(), member.getIdentity());
    }

    static RosterEntry entry(String username, String name, Student student) {
        return new RosterEntry(
                new Profile(username, name, student.email()),
                Role.STUDENT,
                new LmsIdentity(student.idNumber(), student.canvasId(), student.login(), student.group()));
    }
}
