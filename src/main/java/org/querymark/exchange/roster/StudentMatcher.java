package org.querymark.exchange.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;
import org.querymark.exchange.sheet.Header;

/** Finds the member of a class whom a file means. It never guesses between two. */
public final class StudentMatcher {
    private static final int MAX_WORDS_IN_NAME = 6;
    private static final Pattern WORK =
            Pattern.compile("(?:lab|hw|homework|assignment|exam|sql|queries|answers|solutions?|final|[a-z]?)\\d{0,4}");

    private final Map<String, Set<Student>> byCanvasId = new HashMap<>();
    private final Map<String, Set<Student>> byCode = new HashMap<>();
    private final Map<String, Set<Student>> byName = new HashMap<>();
    private final Map<String, Set<Student>> byJoinedName = new HashMap<>();

    public StudentMatcher(List<Student> members) {
        for (Student member : members) {
            index(byCanvasId, member.canvasId(), member);
            codes(member).forEach(code -> index(byCode, code, member));
            index(byName, nameForm(member.name()), member);
            List<String> words = new ArrayList<>(words(member.name()));
            // Any number of the words may be the surname, and come first.
            for (int i = 0; words.size() > 1 && i < words.size(); i++) {
                index(byJoinedName, String.join("", words), member);
                Collections.rotate(words, 1);
            }
        }
    }

    /** The one member who fits by address, username or number, or else by name. */
    public Optional<Student> find(Student stranger) {
        return only(candidates(stranger));
    }

    /**
     * The member whom each of a file's students means, where there is one. A file's name such as {@code lab2_ann} means
     * the one member who is among its words, unless another file means them too.
     */
    public Map<Student, Student> findAll(List<Student> strangers, Notes notes) {
        Map<Student, Student> members = new HashMap<>();
        Map<Student, Student> firstAliases = new HashMap<>();
        Map<Student, List<Student>> byWords = new LinkedHashMap<>();
        Map<String, Long> uses = strangers.stream()
                .flatMap(stranger -> words(stranger.key()).stream().distinct())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        Predicate<String> namesTheWork =
                word -> uses.getOrDefault(word, 0L) > 1 || WORK.matcher(word).matches();
        for (Student stranger : strangers) {
            find(stranger).ifPresent(member -> {
                members.put(stranger, member);
                Student alias = firstAliases.putIfAbsent(member, stranger);
                if (alias != null) {
                    notes.add(
                            stranger.key(),
                            "this is the same student as " + alias.key() + ". The later answers count.");
                }
            });
            if (!knows(stranger)
                    && (stranger.name() + stranger.email() + stranger.idNumber() + stranger.login()).isEmpty()) {
                only(amongWords(stranger, namesTheWork))
                        .ifPresent(member -> byWords.computeIfAbsent(member, absent -> new ArrayList<>())
                                .add(stranger));
            }
        }
        byWords.forEach((member, named) -> {
            if (named.size() == 1 && !firstAliases.containsKey(member)) {
                members.put(named.get(0), member);
                notes.add(named.get(0).key(), "by a part of this name, it is taken for " + member.key() + ".");
            }
        });
        return members;
    }

    /**
     * A username counts only beside words that name the work, since {@code ann_smith} need not be {@code ann}. A number of
     * a few digits is more likely that of the assignment, and Canvas's is in no other list.
     */
    private Set<Student> amongWords(Student stranger, Predicate<String> namesTheWork) {
        List<String> words = words(stranger.key());
        Set<Student> found = new LinkedHashSet<>();
        for (int from = 0; from < words.size(); from++) {
            String word = words.get(from);
            if (word.length() > (StringUtils.isNumeric(word) ? 4 : 1)
                    && stranger.canvasId().isEmpty()
                    && words.stream().filter(other -> !other.equals(word)).allMatch(namesTheWork)) {
                found.addAll(byCode.getOrDefault(word, Set.of()));
            }
            for (int to = from + 1; to <= Math.min(words.size(), from + MAX_WORDS_IN_NAME); to++) {
                found.addAll(byJoinedName.getOrDefault(String.join("", words.subList(from, to)), Set.of()));
            }
        }
        found.removeIf(
                member -> !stranger.canvasId().isEmpty() && !member.canvasId().isEmpty());
        return found;
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[\\s,._-]+", -1))
                .map(Header::simplify)
                .filter(word -> !word.isEmpty())
                .toList();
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
