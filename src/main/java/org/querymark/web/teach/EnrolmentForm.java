package org.querymark.web.teach;

import java.io.Serializable;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;

/** The fields of one person's place in a course. */
public class EnrolmentForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private String name = "";
    private String username = "";
    private String email = "";
    private Role role = Role.STUDENT;
    private String idNumber = "";
    private String lmsId = "";
    private String lmsLogin = "";
    private String section = "";

    static EnrolmentForm of(Enrolment enrolment) {
        EnrolmentForm form = new EnrolmentForm();
        form.role = enrolment.getRole();
        LmsIdentity identity = enrolment.getIdentity();
        form.idNumber = identity.idNumber();
        form.lmsId = identity.lmsId();
        form.lmsLogin = identity.login();
        form.section = identity.section();
        return form;
    }

    RosterEntry entry() {
        return new RosterEntry(new Profile(username, name, email), role, identity());
    }

    LmsIdentity identity() {
        return new LmsIdentity(idNumber, lmsId, lmsLogin, section);
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    public Role getRole() {
        return role;
    }

    public void setRole(Role role) {
        this.role = role;
    }

    public String getIdNumber() {
        return idNumber;
    }

    public void setIdNumber(String idNumber) {
        this.idNumber = idNumber;
    }

    public String getLmsId() {
        return lmsId;
    }

    public void setLmsId(String lmsId) {
        this.lmsId = lmsId;
    }

    public String getLmsLogin() {
        return lmsLogin;
    }

    public void setLmsLogin(String lmsLogin) {
        this.lmsLogin = lmsLogin;
    }

    public String getSection() {
        return section;
    }

    public void setSection(String section) {
        this.section = section;
    }
}
