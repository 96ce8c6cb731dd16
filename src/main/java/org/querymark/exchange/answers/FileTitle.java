package org.querymark.exchange.answers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The name of a file or a folder that says which question it answers, as {@code 2}, {@code q2_list} and
 * {@code ann task 2} do.
 *
 * @param rest its other words, which may be the student's name
 */
record FileTitle(String question, String rest) {
    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,2}|[a-z])?)(?![\\p{L}\\d])";
    private static final Pattern MARKED = Pattern.compile("(?i)(?:(?<!\\p{L})|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))"
            + "(?:question|query|problem|exercise|task|answer|aufgabe|ex|q)[\\s._#-]?" + NUMBER);
    private static final Pattern LEADING = Pattern.compile("(?i)^" + NUMBER);
    private static final Pattern TRAILING = Pattern.compile("(?i)[\\s_-]" + NUMBER + "$");
    private static final Pattern WORD = Pattern.compile("([\\p{L}\\d]+)");
    private static final Pattern COPY = Pattern.compile(" ?\\(\\d+\\)$");

    static Optional<FileTitle> of(String name, QuestionIds questions) {
        String stem = COPY.matcher(name).replaceFirst("");
        Optional<FileTitle> whole = questions.find(stem).map(id -> new FileTitle(id, ""));
        if (whole.isPresent() || MARKED.matcher(stem).find()) {
            return whole.or(() -> only(MARKED, stem, questions));
        }
        return only(LEADING, stem, questions)
                .or(() -> questions.areNames() ? only(WORD, stem, questions) : Optional.empty());
    }

    /** For a name such as {@code ann_2}, whose number may as well be that of a version or of the assignment. */
    static Optional<FileTitle> ofLastNumber(String name, QuestionIds questions) {
        return MARKED.matcher(name).find() ? Optional.empty() : only(TRAILING, name, questions);
    }

    /** Nothing if the name has two, as {@code q1_q2} has. */
    private static Optional<FileTitle> only(Pattern form, String stem, QuestionIds questions) {
        FileTitle found = null;
        for (Matcher label = form.matcher(stem); label.find(); ) {
            Optional<String> question = questions.find(label.group(1));
            if (question.isEmpty() && questions.areNames() && form.equals(MARKED)) {
                question = QuestionIds.numberIn(label.group(1)).flatMap(questions::at);
            }
            if (question.isPresent()) {
                if (found != null) {
                    return Optional.empty();
                }
                String rest = strip(stem.substring(0, label.start())) + "_" + strip(stem.substring(label.end()));
                found = new FileTitle(question.get(), strip(rest));
            }
        }
        return Optional.ofNullable(found);
    }

    private static String strip(String words) {
        return StringUtils.strip(words, " _-.");
    }
}
