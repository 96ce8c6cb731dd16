package org.querymark.exchange.answers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.querymark.exchange.Student;

/**
 * What the name that an LMS gives to a submitted file says.
 *
 * @param own the path that the student gave it; empty for Blackboard's receipt of an attempt
 * @param time when it was handed in, as written; empty where the LMS gives only the last submission
 * @param quizQuestion Canvas's number for the question of a quiz that it was uploaded to; else empty
 */
record DownloadName(String lms, Student student, String own, String time, String quizQuestion) {
    private static final String START = "(?:^|/)";
    private static final Pattern MOODLE =
            Pattern.compile(START + "([^/]+)_(\\d+)_assignsubmission_(?:(?:file|onlinetext)_?)?/?(.*)");
    private static final Pattern CANVAS =
            Pattern.compile(START + "([\\p{L}-]+)_(?:(?i:late)_)?(\\d{3,})_(?:\\d{3,}_(.+)|(text\\.html)$)");
    private static final Pattern CANVAS_QUIZ =
            Pattern.compile(START + "([\\p{L}-]+)_?(\\d+)_question_(\\d{1,18})_\\d+_(.+)");
    private static final Pattern BLACKBOARD =
            Pattern.compile(START + "([^/]+_[^/]+)_attempt_(\\d{4}(?:-\\d\\d){5})(?:\\.txt$|_(.+))");
    private static final Pattern BRIGHTSPACE =
            Pattern.compile(START + "(\\d+)-\\d+ - ([^/]+?) ?- ((?:(?! - )[^/])*\\b20\\d\\d\\b[^/]*?)(?:/| - )(.+)");
    private static final Pattern RECEIPT = Pattern.compile("[^:\\n]{1,20}: *(.*?) *\\(([^()\\n]+)\\) *\\n");

    /** Reads the names of one download together, since only that tells a title from a username, and namesakes apart. */
    static final class Reader {
        private final Map<String, String> firstIds = new HashMap<>();
        private final Map<String, Student> receipts = new HashMap<>();
        private final String blackboardTitle;

        /** Takes the text of each file by its path. */
        Reader(Map<String, String> texts) {
            List<String> stems = texts.keySet().stream()
                    .map(BLACKBOARD::matcher)
                    .filter(Matcher::find)
                    .map(name -> name.group(1))
                    .toList();
            String common = StringUtils.getCommonPrefix(stems.toArray(String[]::new));
            blackboardTitle = common.substring(0, common.lastIndexOf('_') + 1);
            texts.forEach((path, text) -> {
                Matcher name = BLACKBOARD.matcher(path);
                Matcher receipt = RECEIPT.matcher(text);
                if (name.find() && name.group(3) == null && receipt.lookingAt()) {
                    receipts.put(name.group(1), withLogin(receipt.group(2), receipt.group(1)));
                }
            });
        }

        Optional<DownloadName> read(String path) {
            Matcher name = MOODLE.matcher(path);
            if (name.find()) {
                return of("Moodle", named(name.group(1), name.group(2)), name.group(3), "");
            }
            if (name.usePattern(BLACKBOARD).reset().find()) {
                String stem = name.group(1);
                String login = stem.substring(
                        blackboardTitle.isEmpty() ? stem.lastIndexOf('_') + 1 : blackboardTitle.length());
                Student student = receipts.getOrDefault(stem, withLogin(login, ""));
                return of("Blackboard", student, StringUtils.defaultString(name.group(3)), name.group(2));
            }
            if (name.usePattern(BRIGHTSPACE).reset().find()) {
                // Some sites put the username beside the name.
                List<String> words = Arrays.asList(name.group(2).split(" - ", 2));
                int login = words.size() == 2 && words.get(0).contains(" ") ? 1 : 0;
                Student student = words.size() == 2
                        ? withLogin(words.get(login), words.get(1 - login))
                        : named(name.group(2), name.group(1));
                return of("Brightspace", student, name.group(4), name.group(3));
            }
            if (name.usePattern(CANVAS_QUIZ).reset().find()) {
                return Optional.of(new DownloadName("Canvas", inCanvas(name), name.group(4), "", name.group(3)));
            }
            if (name.usePattern(CANVAS).reset().find()) {
                // Canvas adds -1 to the name of a file that is handed in again.
                String own = name.group(name.group(3) == null ? 4 : 3).replaceFirst("-\\d{1,2}(?=\\.\\w+$)", "");
                return of("Canvas", inCanvas(name), own, "");
            }
            return Optional.empty();
        }

        private static Optional<DownloadName> of(String lms, Student student, String own, String time) {
            return Optional.of(new DownloadName(lms, student, own, time, ""));
        }

        private Student named(String name, String id) {
            boolean namesake = !firstIds.computeIfAbsent(name, absent -> id).equals(id);
            return new Student(namesake ? name + " " + id : name, name, "", "", "", "", "");
        }

        private static Student withLogin(String login, String name) {
            return new Student(login, name, Student.isEmail(login) ? login : "", "", login, "", "");
        }

        private static Student inCanvas(Matcher name) {
            return new Student(name.group(1) + "_" + name.group(2), "", "", "", "", name.group(2), "");
        }
    }
}
