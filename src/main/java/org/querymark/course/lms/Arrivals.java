package org.querymark.course.lms;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Directory;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.lti.DeepLink;
import org.querymark.course.lti.Launch;
import org.querymark.course.lti.Tool;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Enrolment;

/**
 * Leads the holder of a ticket to their account, course and assignment. The ticket is all their right: they are often
 * in a frame, which has no login.
 */
@Stateless
public class Arrivals {
    /** Long enough for the page that takes the ticket in. */
    private static final Duration AFTER_SIGN_ON = Duration.ofMinutes(1);

    /** What the browser takes back to the platform. */
    public record Chosen(URI address, String token, List<String> frames) {}

    @Inject
    private Records records;

    @Inject
    private Tickets tickets;

    @Inject
    private Directory directory;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private CourseLinks links;

    @Inject
    private Destinations destinations;

    @Inject
    private PlatformClients clients;

    /** Does all that needs no question, and can be repeated. */
    public Progress advance(String ticket) {
        Arrival arrival = Arrival.of(tickets, ticket);
        Launch launch = arrival.launch();
        if (launch == null) {
            return new Progress(arrival.person(), signOn(arrival, ticket), List.of());
        }
        Platform platform = links.platformOf(arrival);
        return new Progress(
                arrival.person(),
                launch(arrival, platform, launch),
                platform.getRegistration().sites().origins());
    }

    /** For someone who says that no account here is theirs. */
    public void openAccount(String ticket) {
        Arrival arrival = Arrival.of(tickets, ticket);
        Optional.ofNullable(arrival.launch())
                .flatMap(launch -> links.find(links.platformOf(arrival), launch))
                .ifPresentOrElse(
                        linked -> links.findOrOpenAccount(linked, arrival.person()),
                        () -> accounts.findOrOpen(arrival.person(), arrival.username()));
    }

    /** Does nothing if the platform's course has been linked meanwhile. */
    public void makeCourse(String ticket, ZoneId zone) {
        Arrival arrival = Arrival.of(tickets, ticket);
        Launch launch = arrival.launch();
        if (launch == null || !launch.role().isInstructor()) {
            throw RefusedException.forbidden("Only an instructor can make the course.");
        }
        Platform platform = links.platformOf(arrival);
        directory.takeTurns();
        if (links.find(platform, launch).isEmpty()) {
            LinkedCourse linked = records.add(
                    new LinkedCourse(records.add(new Course(launch.courseTitle(), zone)), platform, launch));
            Account account = accounts.findOrOpen(arrival.person(), arrival.username());
            links.enrol(linked, account, launch.member(), arrival.time(), false);
        }
    }

    /** With no assignments, the platform learns that nothing was chosen. */
    public Chosen choose(String ticket, Tool tool, List<Long> assignmentIds) {
        Arrival arrival = Arrival.of(tickets, ticket);
        Launch launch = arrival.launch();
        Progress progress = advance(ticket);
        if (launch == null || launch.choice() == null || !(progress.step() instanceof Step.Choose choose)) {
            throw RefusedException.forbidden("The platform did not ask you to choose an assignment.");
        }
        List<DeepLink> chosen = choose.offers().stream()
                .map(Step.Offer::link)
                .filter(link -> assignmentIds.contains(link.assignmentId()))
                .toList();
        if (chosen.size() != assignmentIds.size() || (chosen.size() > 1 && !choose.multiple())) {
            throw RefusedException.invalid("That is not one of the course's assignments. It may have been deleted.");
        }
        String token = clients.of(links.platformOf(arrival)).answer(tool, launch.deployment(), launch.choice(), chosen);
        return new Chosen(launch.choice().returnAddress(), token, progress.frames());
    }

    private Step signOn(Arrival arrival, String ticket) {
        Optional<Account> known = accounts.find(arrival.person());
        if (known.isEmpty() && accounts.mayHaveAccount(arrival.person())) {
            return new Step.AskForAccount(Step.Clue.ADDRESS);
        }
        tickets.shorten(ticket, Arrival.class, AFTER_SIGN_ON);
        Account account = known.orElseGet(() -> accounts.findOrOpen(arrival.person(), arrival.username()));
        return new Step.Enter(account, null, "Your courses", "/dashboard", "");
    }

    private Step launch(Arrival arrival, Platform platform, Launch launch) {
        LinkedCourse linked = links.find(platform, launch).orElse(null);
        if (linked == null && !launch.role().isInstructor()) {
            return new Step.Wait(
                    "Not ready yet", "An instructor of this course must open Querymark first. Come back after that.");
        }
        Optional<Account> known = accounts.find(arrival.person());
        Optional<Step.Clue> clue = known.isEmpty() ? clue(arrival.person(), linked) : Optional.empty();
        if (clue.isPresent()) {
            return new Step.AskForAccount(clue.get());
        }
        if (linked == null) {
            return new Step.AskForCourse(launch.courseTitle());
        }
        Account account = known.orElseGet(() -> links.findOrOpenAccount(linked, arrival.person()));
        records.lock(Course.class, linked.getCourse().getId());
        linked.follow(launch);
        Enrolment member = links.enrol(linked, account, launch.member(), arrival.time(), false);
        links.checkScores(linked, account.getId());
        return destinations.of(linked, member, launch, arrival.time());
    }

    private Optional<Step.Clue> clue(ExternalPerson person, @Nullable LinkedCourse linked) {
        if (accounts.mayHaveAccount(person)) {
            return Optional.of(Step.Clue.ADDRESS);
        }
        if (linked == null) {
            return Optional.empty();
        }
        if (links.namesakes(linked, person).stream().anyMatch(other -> !other.isInUse())) {
            return Optional.of(Step.Clue.CLASS_LIST);
        }
        return links.hasStudentsFromElsewhere(linked) ? Optional.of(Step.Clue.OTHER_STUDENTS) : Optional.empty();
    }
}
