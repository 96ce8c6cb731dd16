package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.OwnAccount;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** A course's people and their roles. */
@Named
@ViewScoped
public class RosterPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int PAGE_SIZE = 100;

    @Inject
    private Rosters rosters;

    @Inject
    private OwnAccount own;

    private final long courseId = Address.id("course");
    private final String search = Address.text("search");
    private List<Enrolment> everyone = List.of();
    private List<Enrolment> found = List.of();

    private int shownAtMost = PAGE_SIZE;
    private @Nullable Enrolment edited;
    private EnrolmentForm form = new EnrolmentForm();

    @PostConstruct
    void load() {
        everyone = rosters.list(courseId);
        found = everyone.stream()
                .filter(this::matches)
                .sorted(Comparator.comparing(Enrolment::getRole).reversed())
                .toList();
    }

    private boolean matches(Enrolment enrolment) {
        Account account = enrolment.getAccount();
        LmsIdentity identity = enrolment.getIdentity();
        return String.join(
                        " ",
                        account.getName(),
                        account.getUsername(),
                        account.getEmail(),
                        identity.idNumber(),
                        identity.section())
                .toLowerCase(Locale.ROOT)
                .contains(search.strip().toLowerCase(Locale.ROOT));
    }

    public void add() {
        edited = null;
        form = new EnrolmentForm();
    }

    public void edit(Enrolment enrolment) {
        edited = enrolment;
        form = EnrolmentForm.of(enrolment);
    }

    public void save() {
        if (edited == null) {
            enrol(form.entry());
        } else {
            edited = rosters.update(edited.getId(), edited.getVersion(), form.getRole(), form.identity());
            Notices.done("The change is saved.");
            reload(form.getRole().isStaff());
        }
    }

    private void enrol(RosterEntry entry) {
        load();
        for (Enrolment member : everyone) {
            if (member.getAccount().getUsername().equals(entry.profile().username())) {
                throw RefusedException.invalid(member.getAccount().getName()
                        + " is enrolled already under this username, so nothing was changed.");
            }
        }
        rosters.enrol(courseId, List.of(entry));
        load();
        Account account = everyone.stream()
                .map(Enrolment::getAccount)
                .filter(each -> each.getUsername().equals(entry.profile().username()))
                .findFirst()
                .orElseThrow();
        if (account.isInUse()) {
            // Anyone with a join code can have taken the username.
            Notices.warn("The existing account of " + account.getName()
                    + " is enrolled. Make sure that it belongs to the person you mean.");
        } else {
            Notices.done(account.getName() + " is enrolled. Invite them to choose a password.");
        }
    }

    public void remove() {
        Enrolment leaving = Objects.requireNonNull(edited);
        rosters.remove(leaving.getId(), leaving.getVersion());
        Notices.done(leaving.getAccount().getName() + " has been removed. Their work is kept.");
        reload(false);
    }

    /** Someone who has given up their own place on the staff can see the roster no more. */
    private void reload(boolean editedIsStaff) {
        if (!editedIsStaff
                && Objects.requireNonNull(edited).getAccount().getId()
                        == own.get().getId()) {
            Address.goTo("/dashboard");
        } else {
            load();
        }
    }

    public void showMore() {
        shownAtMost += PAGE_SIZE;
    }

    public List<Enrolment> getShown() {
        return found.subList(0, Math.min(found.size(), shownAtMost));
    }

    public int getHidden() {
        return Math.max(0, found.size() - shownAtMost);
    }

    public List<Role> getRoles() {
        return List.of(Role.values());
    }

    public long getCourseId() {
        return courseId;
    }

    public String getSearch() {
        return search;
    }

    public long getStudents() {
        return everyone.stream().filter(each -> !each.getRole().isStaff()).count();
    }

    public long getWithoutPassword() {
        return everyone.stream().filter(each -> !each.getAccount().isInUse()).count();
    }

    public @Nullable Enrolment getEdited() {
        return edited;
    }

    public EnrolmentForm getForm() {
        return form;
    }
}
