package org.querymark.web.account;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;
import org.querymark.course.account.Accounts;
import org.querymark.course.account.Privilege;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** The administration of accounts. */
@Named
@ViewScoped
public class UsersPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A password link, and whose it is. */
    public record Link(String name, String address) {}

    @Inject
    private Accounts accounts;

    private String search = Address.text("search");
    private List<Account> found = List.of();
    private @Nullable Account edited;
    private ProfileForm profile = new ProfileForm();
    private Privilege privilege = Privilege.MEMBER;
    private boolean disabled;
    private @Nullable Link link;

    @PostConstruct
    void load() {
        found = accounts.search(search);
    }

    public void add() {
        edited = null;
        profile = new ProfileForm();
        privilege = Privilege.MEMBER;
        disabled = false;
    }

    public void edit(Account listed) {
        edited = accounts.get(listed.getId());
        profile = ProfileForm.of(edited);
        privilege = edited.getPrivilege();
        disabled = edited.isDisabled();
    }

    public void save() {
        if (edited == null) {
            makeLink(accounts.create(profile.profile(), privilege));
        } else {
            edited = accounts.update(edited.getId(), edited.getVersion(), profile.profile(), privilege, disabled);
            Notices.done("The account is saved.");
        }
        load();
    }

    public void makeLink(Account account) {
        link = new Link(account.getName(), Address.absolute("/reset?token=" + accounts.passwordToken(account.getId())));
    }

    public boolean isCutShort() {
        return found.size() >= Accounts.MOST_RESULTS;
    }

    public String getSearch() {
        return search;
    }

    public List<Account> getFound() {
        return found;
    }

    public @Nullable Account getEdited() {
        return edited;
    }

    public ProfileForm getProfile() {
        return profile;
    }

    public Privilege getPrivilege() {
        return privilege;
    }

    public void setPrivilege(Privilege privilege) {
        this.privilege = privilege;
    }

    public boolean isDisabled() {
        return disabled;
    }

    public void setDisabled(boolean disabled) {
        this.disabled = disabled;
    }

    public @Nullable Link getLink() {
        return link;
    }
}
