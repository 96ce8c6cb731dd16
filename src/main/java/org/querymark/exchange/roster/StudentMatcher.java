package org.querymark.exchange.roster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.exchange.Student;
import org.querymark.exchange.sheet.Header;

/** Finds the member of a class whom a file means. It never guesses between two. */
public final class StudentMatcher {
    private final Map<String, Set<Student>> byCanvasId = new HashMap<>();
    private final Map<String, Set<Student>> byCode = new HashMap<>();
    private final Map<String, Set<Student>> byName = new HashMap<>();

    public StudentMatcher(List<Student> members) {
        for (Student member : members) {
            index(byCanvasId, member.canvasId(), member);
            codes(member).forEach(code -> index(byCode, code, member));
            index(byName, nameForm(member.name()), member);
        }
    }

    /** The one member who fits by address, username or number, or else by name. */
    public Optional<Student> find(Student stranger) {
        return only(candidates(stranger));
    }

    /** The one member who fits by address, username or number. */
    public Optional<Student> findByCode(Student stranger) {
        return only(byCodes(stranger));
    }

    /** Whether any member fits, be it more than one. */
    public boolean knows(Student stranger) {
        return !candidates(stranger).isEmpty();
    }

    /** A name is tried only if the file gives no address or number: with another of those, it is a namesake's. */
    private Set<Student> candidates(Student stranger) {
        Set<Student> found = byCodes(stranger);
        boolean byNameAlone = found.isEmpty()
                && stranger.email().isEmpty()
                && stranger.idNumber().isEmpty();
        return byNameAlone ? byName.getOrDefault(nameForm(stranger.label()), Set.of()) : found;
    }

    private Set<Student> byCodes(Student stranger) {
        Set<Student> found = new LinkedHashSet<>(byCanvasId.getOrDefault(stranger.canvasId(), Set.of()));
        codes(stranger).forEach(code -> found.addAll(byCode.getOrDefault(code, Set.of())));
        return found;
    }

    private static Optional<Student> only(Set<Student> found) {
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private static Stream<String> codes(Student student) {
        return Stream.of(student.key(), student.email(), student.login(), student.idNumber())
                .map(code -> code.toLowerCase(Locale.ROOT));
    }

    /** The same for "Lind, Åsa" and "asa_lind". */
    private static String nameForm(String name) {
        return Arrays.stream(name.split("[\\s,._]+", -1))
                .map(Header::simplify)
                .sorted()
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static void index(Map<String, Set<Student>> index, String key, Student member) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(member);
        }
    }
}
