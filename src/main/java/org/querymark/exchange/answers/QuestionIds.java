package org.querymark.exchange.answers;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.exchange.RichText;
import org.querymark.exchange.sheet.Header;

/** Finds the question that a label means: {@code Q3}, {@code Question 03} and a spreadsheet's {@code 3,0} are 3. */
final class QuestionIds {
    private static final Pattern DECORATION = Pattern.compile(
            "^(?:question id|question|query|problem|exercise|task|answer|q)?[\\s._#-]*+0*(?=\\d)|(?:\\.0++|[.):])$");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:\\.\\d+)?e\\+0?\\d");

    /** A title such as "1. List the courses". Its words must be more than the letter of a part, as in "1 b". */
    private static final Pattern TITLE = Pattern.compile(
            "(?is)((?:(?:question|query|problem|exercise|task) ?)?\\S+?)(?:[.):]\\s*+(?!\\d)|\\s++)[-–\\s]*+\\S.{3,}");
    /** With fewer letters, one text could be the start of another by chance. */
    private static final int SHORTEST_START = 25;

    private final List<String> ids;
    private final Set<String> exact;
    private final Map<String, List<String>> byLooseForm;
    private final Map<String, String> texts = new HashMap<>();

    /** Takes the text of each question by its id, in the assignment's order. A text may be empty. */
    QuestionIds(Map<String, String> questions) {
        ids = List.copyOf(questions.keySet());
        exact = Set.copyOf(ids);
        byLooseForm = ids.stream().collect(Collectors.groupingBy(QuestionIds::loose));
        questions.forEach((id, text) -> texts.put(id, Header.simplify(text)));
    }

    List<String> all() {
        return ids;
    }

    /** Nothing if the label fits no question, or fits two equally. */
    Optional<String> find(String label) {
        if (exact.contains(label)) {
            return Optional.of(label);
        }
        List<String> fitting = byLooseForm.getOrDefault(loose(label), List.of());
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** The question whose id or text this is, or whose id it starts with. */
    Optional<String> ofTitle(String title) {
        return find(title).or(() -> ofText(title)).or(() -> {
            Matcher numbered = TITLE.matcher(title);
            // "Names of all students" does not start with the id "names", but "names: all students" does.
            return numbered.matches() && (numbered.group(1).matches(".*\\d.*") || title.charAt(numbered.end(1)) != ' ')
                    ? find(numbered.group(1))
                    : Optional.empty();
        });
    }

    /** The one question that has this text, or else the one whose text starts as this does. */
    Optional<String> ofText(String text) {
        String words = Header.simplify(RichText.plain(text).orElse(text));
        return withText(own -> !own.isEmpty() && own.equals(words))
                .or(() -> withText(own -> Math.min(own.length(), words.length()) >= SHORTEST_START
                        && (own.startsWith(words) || words.startsWith(own))));
    }

    private Optional<String> withText(Predicate<String> fits) {
        List<String> fitting =
                ids.stream().filter(id -> fits.test(texts.getOrDefault(id, ""))).toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** The number in a label such as {@code Q7}, be there such a question or not. */
    static Optional<Integer> numberIn(String label) {
        return Optional.of(loose(label))
                .filter(form -> form.matches("\\d{1,4}"))
                .map(Integer::valueOf);
    }

    /** The question, if the assignment has no other. */
    Optional<String> only() {
        return ids.size() == 1 ? at(1) : Optional.empty();
    }

    /** The question at a position, counted from 1. */
    Optional<String> at(int position) {
        return position >= 1 && position <= ids.size() ? Optional.of(ids.get(position - 1)) : Optional.empty();
    }

    /** Whether no id is a number, so that a number can only mean a position. */
    boolean areNames() {
        return byLooseForm.keySet().stream().noneMatch(id -> !id.isEmpty() && Character.isDigit(id.charAt(0)));
    }

    String describe() {
        return String.join(", ", ids.subList(0, Math.min(ids.size(), 12))) + (ids.size() > 12 ? " and more" : "");
    }

    private static String loose(String label) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(',', '.');
        if (SCIENTIFIC.matcher(plain).matches()) {
            return new BigDecimal(plain).stripTrailingZeros().toPlainString();
        }
        return DECORATION.matcher(plain).replaceAll("");
    }
}
