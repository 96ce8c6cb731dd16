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

    /** A name is tried only if the file gives no address or number: with another of those, it is a namesake's. */
    public Optional<Student> find(Student stranger) {
        Set<Student> found = new LinkedHashSet<>(byCanvasId.getOrDefault(stranger.canvasId(), Set.of()));
        codes(stranger).forEach(code -> found.addAll(byCode.getOrDefault(code, Set.of())));
        if (found.isEmpty() && stranger.email().isEmpty() && stranger.idNumber().isEmpty()) {
            found.addAll(byName.getOrDefault(nameForm(stranger.label()), Set.of()));
        }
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
