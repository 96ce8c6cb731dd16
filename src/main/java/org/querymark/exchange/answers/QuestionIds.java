package org.querymark.exchange.answers;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the question that a label means: {@code Q3}, {@code Question 03} and a spreadsheet's {@code 3,0} are 3. */
final class QuestionIds {
    private static final Pattern DECORATION = Pattern.compile(
            "^(?:question|query|problem|exercise|task|answer|q)?[\\s._#-]*+0*(?=\\d)|(?:\\.0++|[.):])$");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:\\.\\d+)?e\\+0?\\d");

    private final List<String> ids;
    private final Set<String> exact;
    private final Map<String, List<String>> byLooseForm;

    QuestionIds(List<String> ids) {
        this.ids = List.copyOf(ids);
        this.exact = Set.copyOf(ids);
        this.byLooseForm = ids.stream().collect(Collectors.groupingBy(QuestionIds::loose));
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
