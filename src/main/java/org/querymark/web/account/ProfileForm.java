package org.querymark.web.account;

import java.io.Serializable;
import org.querymark.course.account.Account;
import org.querymark.course.account.Profile;

/** The fields that say who an account belongs to. */
public class ProfileForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private String username = "";
    private String name = "";
    private String email = "";

    static ProfileForm of(Account account) {
        ProfileForm form = new ProfileForm();
        form.username = account.getUsername();
        form.name = account.getName();
        form.email = account.getEmail();
        return form;
    }

    Profile profile() {
        return new Profile(username, name, email);
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
