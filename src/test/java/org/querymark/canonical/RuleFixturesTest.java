package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.canonical.rewrite.Caution;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;
import org.querymark.canonical.semantic.SemanticRules;
import org.querymark.canonical.syntactic.SyntacticRules;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.sandbox.Database;
import org.querymark.support.Lists;

/**
 * Holds each rule to the file of its name under {@code rules/}. A case is a title, a query, and either {@code =>} with
 * what the rule makes of it, or {@code !=} with a rewrite that is tempting but wrong. PostgreSQL runs both sides.
 */
class RuleFixturesTest {
    private static final Pattern CASE = Pattern.compile("-- ([^\n]+)\n(.+?)\n(=>|!=) (.+)", Pattern.DOTALL);
    private static final Canonicalizer CANONICALIZER = new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT);
    private static final List<Database> DATABASES = College.databases(1, 40);
    private static final int DATABASES_FOR_AGREEMENT = 8;

    record Fixture(Rule<?> rule, String title, String before, boolean fires, String after) {
        @Override
        public String toString() {
            return rule.name() + ": " + title;
        }
    }

    private static final Map<Fixture, Database> WITNESSES = new HashMap<>();

    static List<Rule<?>> rules() {
        return Stream.of(
                        SyntacticRules.ALL.rules(),
                        SemanticRules.simplifying(true, true),
                        SemanticRules.unfolding(true, true),
                        SemanticRules.FINISHING.rules(),
                        SemanticRules.SOLVER_FIRST,
                        SemanticRules.SOLVER_UNFOLDING)
                .flatMap(List::stream)
                .toList();
    }

    private static final List<Fixture> FIXTURES =
            rules().stream().flatMap(RuleFixturesTest::read).toList();

    static List<Fixture> firing() {
        return Lists.filter(FIXTURES, Fixture::fires);
    }

    static List<Fixture> notFiring() {
        return Lists.filter(FIXTURES, fixture -> !fixture.fires());
    }

    private static Stream<Fixture> read(Rule<?> rule) {
        return FixtureFiles.paragraphs("rules/" + rule.name() + ".sql").stream().map(text -> {
            Matcher parts = CASE.matcher(text);
            assertThat(parts.matches()).as(text).isTrue();
            return new Fixture(
                    rule, parts.group(1), parts.group(2), parts.group(3).equals("=>"), parts.group(4));
        });
    }

    /** Database by database, since loading one costs more than a query. */
    @BeforeAll
    static void runAllPairs() {
        for (int i = 0; i < DATABASES.size(); i++) {
            Database database = DATABASES.get(i);
            for (Fixture fixture : i < DATABASES_FOR_AGREEMENT ? FIXTURES : notFiring()) {
                if (!WITNESSES.containsKey(fixture) && differ(fixture, database)) {
                    WITNESSES.put(fixture, database);
                }
            }
        }
    }

    private static boolean differ(Fixture fixture, Database database) {
        return College.difference(fixture.before(), fixture.after(), database, true)
                        .isPresent()
                || (!fixture.fires()
                        && College.difference(fixture.after(), fixture.before(), database, true)
                                .isPresent());
    }

    /** The query after each step of this rule alone; a semantic rule has the syntactic ones at its side. */
    static List<Step> steps(Rule<?> rule, String sql) {
        Query query = College.parse(sql);
        List<Rule<?>> only = List.of(rule);
        RuleSet rules =
                SyntacticRules.ALL.rules().contains(rule) ? new RuleSet(only) : SyntacticRules.ALL.followedBy(only);
        List<Step> steps = new ArrayList<>();
        new Fixpoint(
                        CANONICALIZER.workspace(query),
                        Caution.isNeededFor(query),
                        (name, after) -> steps.add(new Step(name, Positions.restored(after))))
                .reach(query, rules);
        return steps;
    }

    @ParameterizedTest
    @MethodSource("firing")
    void rewrites(Fixture fixture) {
        List<Step> steps = steps(fixture.rule(), fixture.before());

        assertThat(steps).extracting(Step::rule).contains(fixture.rule().name());
        assertThat(SqlPrinter.print(steps.get(steps.size() - 1).query()))
                .isEqualToNormalizingWhitespace(fixture.after());
        assertThat(College.INSTALLED.validate(fixture.before())).isEmpty();
        assertThat(WITNESSES).as("databases that tell the two apart").doesNotContainKey(fixture);
    }

    @ParameterizedTest
    @MethodSource("notFiring")
    void doesNotRewrite(Fixture fixture) {
        CanonicalForm form = CANONICALIZER.canonicalize(College.parse(fixture.before()));

        assertThat(steps(fixture.rule(), fixture.before()))
                .extracting(Step::rule)
                .doesNotContain(fixture.rule().name());
        assertThat(form).isNotEqualTo(CANONICALIZER.canonicalize(College.parse(fixture.after())));
        assertThat(College.INSTALLED.validate(fixture.before())).isEmpty();
        assertThat(College.INSTALLED.validate(fixture.after())).isEmpty();
        assertThat(WITNESSES.containsKey(fixture))
                .as("a database tells the two apart")
                .isTrue();
    }

    @Test
    void everyRuleHasACaseOfEachKindAndARowInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/rules.md"));
        for (Rule<?> rule : rules()) {
            assertThat(FIXTURES.stream()
                            .filter(fixture -> fixture.rule().name().equals(rule.name()))
                            .map(Fixture::fires))
                    .as(rule.name())
                    .contains(true, false);
            assertThat(manual.contains("| `" + rule.name() + "` |"))
                    .as("docs/rules.md lists " + rule.name())
                    .isTrue();
        }
    }
}
