package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SqlPrinter;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;

/**
 * Runs random queries and their canonical forms on random databases. Each seed gives ten queries and six databases.
 * For a long run, set {@code soundness.seeds} and, for other cases than last time, {@code soundness.firstSeed}.
 */
class SoundnessTest {
    private static final int QUERIES = 10;
    private static final int DATABASES = 5;

    /** Longer queries take long to plan, and seldom give a row. */
    private static final int LONGEST_SQL = 800;

    static IntStream seeds() {
        int first = Integer.getInteger("soundness.firstSeed", 1);
        return IntStream.range(first, first + Integer.getInteger("soundness.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aQueryAndItsCanonicalFormGiveTheSameRows(int seed) {
        assertThat(faults(seed)).isEmpty();
    }

    static List<String> faults(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        ProofOptions options = new ProofOptions(random.nextBoolean(), random.nextInt(6) > 0, random.nextInt(6) > 0);
        Canonicalizer canonicalizer =
                seed % 3 == 0 ? Canonicalizer.forSolver(College.SCHEMA) : new Canonicalizer(College.SCHEMA, options);
        Map<String, CanonicalForm> forms = new LinkedHashMap<>();
        RandomQueries queries = new RandomQueries(College.SCHEMA, random);
        while (forms.size() < QUERIES) {
            String sql = queries.next();
            if (sql.length() <= LONGEST_SQL && College.INSTALLED.validate(sql).isEmpty()) {
                QueryParser.tryParse(AnswerText.of(sql), College.SCHEMA)
                        .map(ParsedQuery::query)
                        .ifPresent(query -> {
                            CanonicalForm form = canonicalizer.canonicalize(query);
                            assertThat(form.query())
                                    .as("no rule throws on " + sql)
                                    .isNotSameAs(query);
                            forms.put(sql, form);
                        });
            }
        }
        Map<String, String> faults = new LinkedHashMap<>();
        for (Database database : College.databases(random.nextLong(), DATABASES)) {
            forms.forEach((sql, form) -> {
                if (!faults.containsKey(sql)
                        && difference(sql, form.query(), database, canonicalizer)
                                .isPresent()) {
                    faults.put(sql, report(College.parse(sql), database, canonicalizer));
                }
            });
        }
        return List.copyOf(faults.values());
    }

    /** Which rows a division or a scalar subquery meets is up to the plan, so an error must only be possible in both. */
    private static Optional<String> difference(
            String sql, Query rewritten, Database database, Canonicalizer canonicalizer) {
        Judgement judgement = database.judge(
                sql, SqlPrinter.print(rewritten), canonicalizer.options().columnOrderCounts());
        if (isErrorOnData(judgement.expectation().outcome())) {
            return canFail(rewritten, canonicalizer) ? Optional.empty() : Optional.of("an error is lost");
        }
        if (isErrorOnData(judgement.outcome()) && canFail(College.parse(sql), canonicalizer)) {
            return Optional.empty();
        }
        // PostgreSQL runs a FULL JOIN without an equality only where its planner happens to reduce it.
        if (judgement.outcome() instanceof Outcome.Failed failed
                && failed.error().message().startsWith("FULL JOIN is only supported")) {
            return Optional.empty();
        }
        return College.difference(judgement).map(Difference::toString);
    }

    private static boolean isErrorOnData(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed && failed.error().isCausedByData();
    }

    private static boolean canFail(Query query, Canonicalizer canonicalizer) {
        return Failures.count(query, canonicalizer.workspace(query)) > 0;
    }

    @Test
    void anAggregateOfASubqueryStaysInItsBlock() {
        Query query = College.parse("""
                SELECT (SELECT min((SELECT u.name FROM teacher u, school s WHERE u.id = 2 AND s.code = u.name)) FROM exam)
                FROM teacher t WHERE t.id = 2""");

        Query form = new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT)
                .canonicalize(query)
                .query();

        assertThat(Grouping.isLegalThroughout(form)).as(SqlPrinter.print(form)).isTrue();
    }

    @Test
    void aFaultIsShownOnASmallQueryAndFewRows() {
        Rule<Select> dropDistinct = new Rule<>(Select.class) {
            @Override
            protected Node apply(Select select, Scope scope) {
                return select.withDistinct(false);
            }
        };
        Canonicalizer faulty =
                new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT, List.of(dropDistinct), List.of());
        Query query = College.parse(
                "SELECT DISTINCT coalesce(note, 'a'), settled FROM payment WHERE student IS NULL OR student < 9");

        assertThat(report(query, College.databases(1, 1).get(1), faulty))
                .containsPattern("for SELECT DISTINCT \\w+ FROM payment\n")
                .doesNotContain("INSERT INTO student");
    }

    private static String report(Query query, Database database, Canonicalizer canonicalizer) {
        Shrinker.Example small = Shrinker.shrink(
                new Shrinker.Example(query, database.rows()),
                (smaller, rows) -> difference(
                                SqlPrinter.print(smaller),
                                canonicalizer.canonicalize(smaller).query(),
                                rows,
                                canonicalizer)
                        .isPresent());
        return blame(SqlPrinter.print(small.query()), College.INSTALLED.database(small.rows()), canonicalizer);
    }

    /** Names the step from which on the rows differ. */
    private static String blame(String sql, Database database, Canonicalizer canonicalizer) {
        List<Step> steps = canonicalizer.explain(College.parse(sql));
        int first = steps.size() - 1;
        while (first > 0
                && difference(sql, steps.get(first - 1).query(), database, canonicalizer)
                        .isPresent()) {
            first--;
        }
        Step step = steps.get(first);
        return String.join(
                "\n",
                step.rule() + " turns",
                first == 0 ? sql : SqlPrinter.print(steps.get(first - 1).query()),
                SqlPrinter.print(step.query()),
                difference(sql, step.query(), database, canonicalizer).orElseThrow(),
                "for " + sql,
                College.INSTALLED.scriptOf(database.rows()));
    }
}
