package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Invitation;
import org.querymark.course.roster.Invitations;
import org.querymark.exchange.sheet.OutputTable;
import org.querymark.exchange.sheet.OutputTable.Cell;
import org.querymark.web.Address;

/** The ways into a course, beside its roster: the join code, and links for those who have no password yet. */
@Named
@ViewScoped
public class AdmissionPanel implements Serializable {
    private static final long serialVersionUID = 1L;

    private record LeftOut(List<Profile> people) {}

    @Inject
    private Courses courses;

    @Inject
    private Invitations invitations;

    private final long courseId = Address.id("course");
    private @Nullable String joinCode;
    private @Nullable Invitation invitation;

    @PostConstruct
    void load() {
        joinCode = courses.get(courseId).getJoinCode();
    }

    public void renew() {
        joinCode = courses.renewJoinCode(courseId).getJoinCode();
    }

    public void close() {
        joinCode = courses.closeToJoining(courseId).getJoinCode();
    }

    public void invite(Enrolment enrolment) {
        invitation = invitations.invite(enrolment.getId());
    }

    /** Answers with a table for a mail merge. */
    public void downloadInvitations() throws IOException {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(cells("Name", "Username", "Email address", "Link"));
        for (Invitation each : invitations.inviteAll(courseId)) {
            rows.add(cells(
                    each.profile().name(),
                    each.profile().username(),
                    each.profile().email(),
                    link(each)));
        }
        if (rows.size() == 1) {
            throw RefusedException.invalid(
                    "Those without a password have rights outside your courses. An administrator can make their links.");
        }
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext response = faces.getExternalContext();
        response.setResponseContentType("text/csv;charset=UTF-8");
        response.setResponseHeader("Content-Disposition", "attachment; filename=\"invitations.csv\"");
        response.getResponseOutputStream().write(new OutputTable("Invitations", rows).csv(false));
        faces.responseComplete();
    }

    /** Read once for each request, since the page asks many times. */
    public List<Profile> getLeftOut() {
        Map<Object, Object> request = FacesContext.getCurrentInstance().getAttributes();
        return ((LeftOut) request.computeIfAbsent(LeftOut.class, missing -> new LeftOut(invitations.leftOut(courseId))))
                .people();
    }

    private static List<Cell> cells(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }

    public String link(Invitation to) {
        return Address.absolute("/reset?token=" + to.token());
    }

    public String getJoinLink() {
        return Address.absolute("/join?code=" + joinCode);
    }

    public @Nullable String getJoinCode() {
        return joinCode;
    }

    public @Nullable Invitation getInvitation() {
        return invitation;
    }
}
