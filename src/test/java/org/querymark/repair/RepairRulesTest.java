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
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;

/** Each rule has a fixture file of its own name, with titled pairs of a broken answer and its likeliest repair. */
class RepairRulesTest {
    @TestFactory
    Stream<DynamicTest> eachRuleMendsItsFixtures() {
        return RepairRules.ALL.stream()
                .flatMap(rule -> Arrays.stream(fixtures(rule).split("\n\n")).map(fixture -> test(rule, fixture)));
    }

    private static DynamicTest test(RepairRule rule, String fixture) {
        String[] titleAndRest = fixture.strip().split("\n", 2);
        String[] pair = titleAndRest[1].split("\n-- becomes\n", 2);
        return DynamicTest.dynamicTest(rule.getClass().getSimpleName() + " " + titleAndRest[0], () -> {
            Set<String> proposed = new HashSet<>();
            List<RepairRule> watched = RepairRules.ALL.stream()
                    .map(each -> each == rule ? watched(rule, proposed) : each)
                    .toList();

            List<Repair> repairs = College.repairer(watched).repair(AnswerText.of(pair[0]), List.of(), Weights.EVEN);

            assertThat(repairs).map(Repair::sql).first().isEqualTo(pair[1]);
            assertThat(repairs.get(0).edits())
                    .as("an edit of this rule")
                    .anyMatch(edit -> proposed.stream().anyMatch(edit.hint().how()::startsWith));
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
