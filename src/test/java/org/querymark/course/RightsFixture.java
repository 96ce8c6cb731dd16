package org.querymark.course;

import static org.assertj.core.api.Assertions.fail;

import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.account.Privilege;
import org.querymark.course.roster.Role;

/** Makes each call as every kind of person, and notes where the outcome is not the one that its row states. */
abstract class RightsFixture extends CourseFixture {
    /** OUTSIDER teaches another course; DISABLED is an instructor of this one; the submissions are STUDENT's. */
    enum Who {
        NOBODY,
        DISABLED,
        OUTSIDER,
        ADMINISTRATOR,
        CLASSMATE,
        STUDENT,
        ASSISTANT,
        INSTRUCTOR
    }

    static final Set<Who> NONE = EnumSet.noneOf(Who.class);
    static final Set<Who> ANYONE = EnumSet.allOf(Who.class);
    static final Set<Who> LOGGED_IN = EnumSet.range(Who.OUTSIDER, Who.INSTRUCTOR);
    static final Set<Who> TEACHERS = EnumSet.of(Who.OUTSIDER, Who.ADMINISTRATOR, Who.INSTRUCTOR);
    static final Set<Who> ADMINISTRATOR = EnumSet.of(Who.ADMINISTRATOR);
    static final Set<Who> MEMBERS = EnumSet.range(Who.CLASSMATE, Who.INSTRUCTOR);
    static final Set<Who> AUTHOR = EnumSet.of(Who.STUDENT);
    static final Set<Who> STAFF = EnumSet.of(Who.ASSISTANT, Who.INSTRUCTOR);
    static final Set<Who> INSTRUCTOR = EnumSet.of(Who.INSTRUCTOR);

    @Inject
    BeanManager beans;

    final Map<Who, Account> people = new EnumMap<>(Who.class);
    final Set<String> covered = new TreeSet<>();
    final List<String> faults = new ArrayList<>();

    void gatherPeople() {
        people.put(Who.DISABLED, enrol("disabled", Role.INSTRUCTOR).getAccount());
        records.execute(
                "UPDATE account SET disabled = true WHERE id = ?1",
                people.get(Who.DISABLED).getId());
        people.put(Who.OUTSIDER, account("outsider", Privilege.TEACHER));
        as(people.get(Who.OUTSIDER), () -> courses.create("Another course", BERLIN));
        people.put(Who.ADMINISTRATOR, account("administrator", Privilege.ADMINISTRATOR));
        people.putAll(Map.of(
                Who.CLASSMATE, classmate, Who.STUDENT, student, Who.ASSISTANT, assistant, Who.INSTRUCTOR, instructor));
    }

    void row(String operation, Set<Who> allowed, Runnable call) {
        covered.add(operation);
        for (Who who : Who.values()) {
            as(people.get(who), () -> {
                try {
                    call.run();
                    if (!allowed.contains(who)) {
                        faults.add(operation + " admits " + who);
                    }
                } catch (RefusedException e) {
                    if (allowed.contains(who)
                            || !Set.of(Reason.NOT_LOGGED_IN, Reason.FORBIDDEN, Reason.NOT_FOUND)
                                    .contains(e.reason())) {
                        faults.add(operation + " refuses " + who + ": " + e.getMessage());
                    }
                } catch (RuntimeException e) {
                    faults.add(operation + " fails for " + who + ": " + e);
                }
                return who;
            });
        }
    }

    /** A call that is admitted if it gets as far as objecting to the password. */
    static Runnable upToThePassword(Runnable call) {
        return () -> {
            try {
                call.run();
                fail("The password was accepted");
            } catch (RefusedException e) {
                if (e.reason() != Reason.INVALID || !e.getMessage().contains("password")) {
                    throw e;
                }
            }
        };
    }

    List<String> operations() {
        return beans.getBeans(Object.class).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .distinct()
                .filter(type -> type.getName().startsWith("org.querymark.course."))
                .filter(type -> type.isAnnotationPresent(Stateless.class) && !type.isAnnotationPresent(Internal.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
                .toList();
    }
}
