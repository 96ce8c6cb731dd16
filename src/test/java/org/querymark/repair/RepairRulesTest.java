package org.querymark.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.RepairRule;

/**
 * Each rule has a fixture file of its own name, with titled pairs of a broken answer and its likeliest repair. The line
 * between the two gives the kinds of mistake that the rule names, or says that the rule must have no part.
 */
class RepairRulesTest {
    private static final Pattern FIXTURE = Pattern.compile(
            "-- (?<title>[^\n]+)\n(?<broken>.+?)\n-- (?:as (?<kinds>[-a-z, ]+)|by another rule) becomes\n(?<repaired>.+)",
            Pattern.DOTALL);

    @TestFactory
    Stream<DynamicTest> eachRuleFixesItsFixtures() {
        return RepairRules.ALL.stream()
                .flatMap(rule -> Arrays.stream(fixtures(rule).split("\n\n")).map(fixture -> test(rule, fixture)));
    }

    private static DynamicTest test(RepairRule rule, String fixture) {
        Matcher parts = FIXTURE.matcher(fixture.strip());
        assertThat(parts.matches()).as(fixture).isTrue();
        return DynamicTest.dynamicTest(rule.getClass().getSimpleName() + " " + parts.group("title"), () -> {
            Set<String> proposed = new HashSet<>();
            List<RepairRule> watched = RepairRules.ALL.stream()
                    .map(each -> each == rule ? watched(rule, proposed) : each)
                    .toList();

            List<Repair> repairs =
                    College.repairer(watched).repair(AnswerText.of(parts.group("broken")), List.of(), Weights.EVEN);

            assertThat(repairs).map(Repair::sql).first().isEqualTo(parts.group("repaired"));
            List<String> kinds = repairs.get(0).edits().stream()
                    .filter(edit -> proposed.stream().anyMatch(edit.hint().how()::startsWith))
                    .map(edit -> edit.mistake().kind().key())
                    .distinct()
                    .toList();
            assertThat(kinds)
                    .as("the mistakes that this rule names")
                    .containsExactly(
                            parts.group("kinds") == null
                                    ? new String[0]
                                    : parts.group("kinds").split(", "));
        });
    }

    private static RepairRule watched(RepairRule rule, Set<String> proposed) {
        return site -> {
            List<Change> changes = rule.propose(site);
            changes.forEach(change -> proposed.add(change.how()));
            return changes;
        };
    }

    private static String fixtures(RepairRule rule) {
        String name = rule.getClass().getSimpleName() + ".sql";
        try (InputStream file = Objects.requireNonNull(RepairRulesTest.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }
}
