package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/**
 * Divides a student's file at the comments that number its questions. It goes by lines, not by tokens, so that a quote
 * which one answer leaves open does not swallow the answers after it.
 */
final class NumberedScript {
    /**
     * The SQL under one heading, without the comments above and below it.
     *
     * @param label the question's id, or the heading's own label if there is no such question
     */
    record Section(String label, int line, String sql) {}

    /**
     * A comment that may start a question.
     *
     * @param style what stands around its label, which tells the file's headings from a student's numbered remarks
     */
    private record Heading(int index, String label, boolean known, String style) {}

    private static final Pattern HEADING = Pattern.compile("(?i)\\s*+((?:--|/\\*|#|//)[-*#=/\\s]*+)"
            + "((?:question|query|problem|exercise|task|answer)\\s*+(?:no\\.?|#)?\\s*+|q\\.?\\s*+(?=\\d)|\\(|)"
            + "([\\p{L}\\d_]++(?:[.-][\\p{L}\\d_]++)*+)"
            + "(?:\\s?([.):])|\\s*+[-*=/\\s]*+$|(\\s))");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(?:\\.\\d+|[a-z])?");
    private static final Pattern FOREIGN_COMMENT = Pattern.compile("\\s*+(?:(?:#|//).*)?");
    private static final Pattern BARE_OPENING = Pattern.compile("\\s*+/\\*[-*=\\s]*+");

    private NumberedScript() {}

    /** The sections in order. The first is what stands above every heading. */
    static List<Section> sections(String text, QuestionIds questions) {
        List<String> lines = text.lines().toList();
        List<Section> sections = new ArrayList<>();
        Set<String> answered = new HashSet<>();
        String label = "";
        int start = 0;
        for (Heading heading : headings(lines, questions)) {
            if (answered.contains(heading.label) && runsOn(lines.get(heading.index - 1))) {
                continue;
            }
            Section section = new Section(label, start + 1, sql(lines.subList(start, heading.index)));
            sections.add(section);
            if (!section.sql.isEmpty()) {
                answered.add(label);
            }
            label = heading.label;
            start = heading.index;
        }
        sections.add(new Section(label, start + 1, sql(lines.subList(start, lines.size()))));
        // A list of the questions, or a heading that was pasted twice, must not blank an answer.
        Set<String> kept = sections.stream()
                .filter(each -> !each.sql.isEmpty())
                .map(Section::label)
                .collect(Collectors.toCollection(HashSet::new));
        return sections.stream()
                .filter(each -> !each.sql.isEmpty() || kept.add(each.label))
                .toList();
    }

    /** Under such a line, the number of a question that has its answer is an item of a list, not a second try. */
    private static boolean runsOn(String lineAbove) {
        return !lineAbove.isBlank() && !lineAbove.stripTrailing().endsWith(";");
    }

    private static List<Heading> headings(List<String> lines, QuestionIds questions) {
        List<Heading> candidates = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            boolean opensBlock =
                    index + 1 < lines.size() && BARE_OPENING.matcher(line).matches();
            candidate(index, opensBlock ? line + lines.get(index + 1) : line, questions)
                    .ifPresent(candidates::add);
        }
        Map<String, Set<String>> labelsByStyle = new LinkedHashMap<>();
        candidates.stream()
                .filter(Heading::known)
                .forEach(heading -> labelsByStyle
                        .computeIfAbsent(heading.style, style -> new HashSet<>())
                        .add(heading.label));
        String style = labelsByStyle.entrySet().stream()
                .reduce((best, next) -> next.getValue().size() > best.getValue().size() ? next : best)
                .map(Map.Entry::getKey)
                .orElse("");
        Set<String> inMainStyle = labelsByStyle.getOrDefault(style, Set.of());
        Set<String> taken = new HashSet<>();
        List<Heading> headings = new ArrayList<>();
        for (Heading heading : candidates) {
            // A heading that was typed differently still counts if its question has no other.
            if (heading.style.equals(style)
                    || (heading.known && !inMainStyle.contains(heading.label) && taken.add(heading.label))) {
                headings.add(heading);
            }
        }
        return headings;
    }

    private static Optional<Heading> candidate(int index, String line, QuestionIds questions) {
        Matcher matcher = HEADING.matcher(line.replace('\u00a0', ' '));
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        String word = matcher.group(2).strip().toLowerCase(Locale.ROOT);
        String label = matcher.group(3);
        boolean numbered = NUMBER.matcher(label).matches();
        Optional<String> question = questions.find(label);
        if (question.isEmpty() && questions.areNames() && label.matches("\\d{1,3}")) {
            question = questions.at(Integer.parseInt(label));
        }
        // "-- 5 rows" is a remark; "-- 5." and "-- Question 5 ..." are headings.
        boolean remark = matcher.group(5) != null && word.isEmpty() && (numbered || label.matches("\\p{L}+"));
        if (remark || (question.isEmpty() && !numbered)) {
            return Optional.empty();
        }
        String style = matcher.group(1) + word + Objects.toString(matcher.group(4), "");
        return Optional.of(new Heading(index, question.orElse(label), question.isPresent(), style));
    }

    private static String sql(List<String> section) {
        // Headings and banners may be comments of a kind that PostgreSQL lacks.
        int start = 0;
        int end = section.size();
        while (start < end && FOREIGN_COMMENT.matcher(section.get(start)).matches()) {
            start++;
        }
        while (start < end && FOREIGN_COMMENT.matcher(section.get(end - 1)).matches()) {
            end--;
        }
        String text = String.join("\n", section.subList(start, end));
        List<Token> tokens = Lexer.tokens(text);
        return tokens.isEmpty()
                ? ""
                : text.substring(
                                tokens.get(0).span().start(),
                                tokens.get(tokens.size() - 1).span().end())
                        .strip();
    }
}
