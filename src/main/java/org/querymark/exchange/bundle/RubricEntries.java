package org.querymark.exchange.bundle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.exchange.Notes;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Requirement;

/** The keys of a bundle that say what mistakes cost and what a question requires, in and out. */
final class RubricEntries {

    private static final String DEDUCTION = "deduction";
    private static final List<String> REQUIREMENT_KEYS = Stream.concat(
                    Arrays.stream(Requirement.Kind.values()).map(Requirement.Kind::key), Stream.of(DEDUCTION))
            .toList();

    private RubricEntries() {}

    /** What an assignment or a question states. */
    static Rubric read(Entry owner) {
        Rubric rubric = Rubric.UNSTATED.withPolicy(
                owner.get("marking").map(RubricEntries::policy).orElse(null));
        for (Entry step : owner.get("roundTo").stream().toList()) {
            rubric = rubric.overriddenBy(step.checked(() -> Rubric.UNSTATED.withRoundTo(step.number())));
        }
        for (Map.Entry<String, Entry> each :
                owner.get("deductions").map(Entry::map).orElse(Map.of()).entrySet()) {
            rubric = rubric.overriddenBy(deduction(each.getKey(), each.getValue()));
        }
        return rubric;
    }

    /** The question with its rubric and its requirements. */
    static Question read(Entry entry, Question question, Notes notes) {
        Rubric rubric = read(entry);
        List<Requirement> requirements = new ArrayList<>();
        for (Entry item : entry.get("requirements").map(Entry::list).orElse(List.of())) {
            Requirement requirement = requirement(item, notes);
            requirements.add(requirement);
            item.checked(() -> Requirement.requireConsistent(requirements));
            String key = requirement.mistake().key();
            Optional<Entry> own = item.get(DEDUCTION);
            if (own.isPresent()) {
                if (rubric.deductions().containsKey(key)) {
                    throw item.refuse("this requirement has a deduction here, and another under `deductions`.");
                }
                rubric = rubric.overriddenBy(deduction(key, own.get()));
            }
        }
        return question.withRubric(rubric).withRequirements(requirements);
    }

    private static Policy policy(Entry entry) {
        return Policy.ofKey(entry.text().strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> entry.refuse("`marking` must be rubric or edits, not `" + entry.text() + "`."));
    }

    private static Rubric deduction(String key, Entry value) {
        String text = Objects.toString(value.scalar(), "").strip();
        BigDecimal percent = text.equalsIgnoreCase("free")
                ? BigDecimal.ZERO
                : new Entry(value.file(), value.line(), value.name(), text.replaceFirst("\\s*%$", ""), null, null)
                        .number();
        // The ceiling is a share, so people will write a deduction as one.
        if (looksLikeShare(percent) && !text.endsWith("%")) {
            throw value.refuse("a deduction is in percent. Write "
                    + percent.movePointRight(2).toPlainString() + "%, or " + text + "% if you mean so little.");
        }
        return value.checked(() -> Rubric.UNSTATED.withDeduction(key, percent));
    }

    private static boolean looksLikeShare(BigDecimal percent) {
        return percent.signum() > 0 && percent.compareTo(BigDecimal.ONE) < 0;
    }

    private static Requirement requirement(Entry item, Notes notes) {
        item.expectKeys(REQUIREMENT_KEYS, notes);
        List<Requirement.Kind> kinds = Arrays.stream(Requirement.Kind.values())
                .filter(kind -> item.get(kind.key()).isPresent())
                .toList();
        if (kinds.size() != 1) {
            throw item.refuse("a requirement has one of `columnNames`, `use` and `avoid`, and perhaps a `deduction`.");
        }
        // Names between commas are a list too, as for an assumed constraint.
        List<String> terms = item.require(kinds.get(0).key()).list().stream()
                .flatMap(term -> Arrays.stream(term.text().split(",", -1)))
                .toList();
        return item.checked(() -> new Requirement(kinds.get(0), terms));
    }

    /** The keys that state a rubric and requirements. A requirement's deduction stands beside it. */
    static Map<String, Object> write(Rubric rubric, List<Requirement> requirements) {
        Map<String, Object> deductions = new LinkedHashMap<>();
        rubric.deductions()
                .forEach((key, percent) -> deductions.put(key, looksLikeShare(percent) ? percent + "%" : percent));
        List<Map<String, Object>> items = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Map<String, Object> item = new LinkedHashMap<>();
            item.put(requirement.kind().key(), requirement.terms());
            BundleWriter.putStated(
                    item, DEDUCTION, deductions.remove(requirement.mistake().key()));
            items.add(item);
        }
        Map<String, Object> map = new LinkedHashMap<>();
        BundleWriter.putStated(
                map, "marking", rubric.policy() == null ? null : rubric.policy().key());
        BundleWriter.putStated(map, "roundTo", rubric.roundTo());
        BundleWriter.putStated(map, "deductions", deductions);
        BundleWriter.putStated(map, "requirements", items);
        return map;
    }
}
