package org.querymark.web.lms;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.querymark.course.Words;
import org.querymark.course.passback.Passback;
import org.querymark.course.passback.Standing;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** What one column of a platform's gradebook has been sent for each student. */
@Named
@ViewScoped
public class ScoresPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Passback passback;

    private final long placementId = Address.id("link");
    private Passback.Report report;
    private List<Standing> students = List.of();

    @PostConstruct
    public void load() {
        report = passback.of(placementId);
        students = report.students().stream()
                .sorted(Comparator.comparing(student -> student.state() != Standing.State.FAILED))
                .toList();
    }

    public void sendAll() {
        queued(passback.sendAgain(placementId, null));
    }

    public void send(Standing student) {
        queued(passback.sendAgain(placementId, student.studentId()));
    }

    private void queued(int count) {
        if (count == 0) {
            Notices.warn("There are no marks that may be sent.");
        } else {
            Notices.done("Sending the marks of " + Words.count(count, "student") + ".");
        }
        load();
    }

    public void forget() {
        passback.forget(placementId);
        Notices.done("Nothing more is sent for that link, unless someone opens it again.");
        Address.goTo("/teach/platform?course=" + report.placement().getCourse().getId());
    }

    public Passback.Report getReport() {
        return report;
    }

    /** Failures first. */
    public List<Standing> getStudents() {
        return students;
    }
}
