package org.querymark.web.lms;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Cookie;
import java.io.Serializable;
import org.querymark.course.Input;
import org.querymark.course.lms.Arrivals;
import org.querymark.course.lms.Linking;
import org.querymark.course.lms.Progress;
import org.querymark.course.lms.Step;
import org.querymark.course.roster.Course;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** Where someone who has arrived from another server, and has logged in here too, links their account or course. */
@Named
@ViewScoped
public class LinkPage implements Serializable {
    static final String PATH = "/link";
    static final String COOKIE = "querymark-arrival";
    private static final long serialVersionUID = 1L;

    @Inject
    private Linking linking;

    @Inject
    private Arrivals arrivals;

    private String ticket = "";
    private Linking.Offer offer;
    private String zone = "UTC";

    @PostConstruct
    void load() {
        if (FacesContext.getCurrentInstance()
                        .getExternalContext()
                        .getRequestCookieMap()
                        .get(COOKIE)
                instanceof Cookie cookie) {
            ticket = cookie.getValue();
        }
        offer = linking.offer(ticket);
    }

    public void linkAccount() {
        linking.linkAccount(ticket);
        goOn("Your account is linked.");
    }

    public void linkCourse(Course course) {
        linking.linkCourse(ticket, course.getId());
        goOn("The course is linked. If it has a class list, fetch the roster under Platform next.");
    }

    public void makeCourse() {
        linking.linkAccount(ticket);
        arrivals.makeCourse(ticket, Input.zone(zone));
        goOn("The course is made and linked.");
    }

    private void goOn(String done) {
        Progress progress = arrivals.advance(ticket);
        if (progress.step() instanceof Step.Choose) {
            Notices.warn(done + " To choose an assignment, go back to "
                    + progress.person().source() + " and press Continue.");
        } else if (progress.step() instanceof Step.Wait wait) {
            Notices.warn(done + " " + wait.reason());
        } else {
            Notices.done(done);
        }
        Address.goTo(progress.entry().map(Step.Enter::path).orElse("/dashboard"));
    }

    public Linking.Offer getOffer() {
        return offer;
    }

    public String getZone() {
        return zone;
    }

    public void setZone(String zone) {
        this.zone = zone;
    }
}
