package org.querymark.course.roster;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import org.querymark.course.Editable;
import org.querymark.course.account.Account;

/** A person's place in a course. */
@Entity
public class Enrolment extends Editable implements InCourse {
    @ManyToOne(optional = false)
    private Course course;

    @ManyToOne(optional = false)
    private Account account;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String idNumber;
    private String lmsId;
    private String lmsLogin;
    private String section;

    protected Enrolment() {}

    public Enrolment(Course course, Account account, Role role, LmsIdentity identity) {
        this.course = course;
        this.account = account;
        change(role, identity);
    }

    final void change(Role role, LmsIdentity identity) {
        this.role = role;
        this.idNumber = identity.idNumber();
        this.lmsId = identity.lmsId();
        this.lmsLogin = identity.login();
        this.section = identity.section();
    }

    @Override
    public Course getCourse() {
        return course;
    }

    public Account getAccount() {
        return account;
    }

    public Role getRole() {
        return role;
    }

    public LmsIdentity getIdentity() {
        return new LmsIdentity(idNumber, lmsId, lmsLogin, section);
    }
}
