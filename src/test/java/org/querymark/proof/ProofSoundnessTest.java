package org.querymark.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.College;
import org.querymark.canonical.ProofOptions;
import org.querymark.canonical.RandomQueries;
import org.querymark.canonical.Shrinker;
import org.querymark.canonical.parts.Hazards;
import org.querymark.parse.AnswerText;
import org.querymark.parse.QueryParser;
import org.querymark.query.Aggregate;
import org.querymark.query.Comparison;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;
import org.querymark.solver.Z3;
import org.querymark.support.Lists;

/**
 * Pairs random queries with copies that lack one part or have one changed. If a database tells two apart, neither the
 * rules nor Z3 may prove one right against the other. It takes the settings of {@code SoundnessTest}.
 */
class ProofSoundnessTest {
    private static final int QUERIES = 4;
    private static final int NEIGHBOURS = 5;
    private static final int DATABASES = 5;
    private static final int MAX_SQL_LENGTH = 450;

    /** A false axiom shows in few steps, and a true difference takes all that it is given. */
    private static final int RESOURCES = 40_000;

    private static final Canonicalizer RULES = new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT);
    private static final Prover PROVER = new Prover(College.SCHEMA, ProofOptions.DEFAULT, Z3::problem, RESOURCES);

    private record Pair(Query answer, Query model) {}

    static IntStream seeds() {
        int first = Integer.getInteger("soundness.firstSeed", 1);
        return IntStream.range(first, first + Integer.getInteger("soundness.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void queriesThatDifferAreNotProvedTheSame(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        RandomQueries queries = new RandomQueries(College.SCHEMA, random);
        List<Pair> pairs = Stream.generate(queries::next)
                .filter(sql -> sql.length() <= MAX_SQL_LENGTH
                        && College.INSTALLED.validate(sql).isEmpty())
                .flatMap(sql -> QueryParser.tryParse(AnswerText.of(sql), College.SCHEMA).stream())
                .limit(QUERIES)
                .flatMap(parsed -> pairs(parsed.query(), random))
                .toList();
        List<Pair> proved = Lists.filter(pairs, ProofSoundnessTest::isProved);

        assertThat(pairs).isNotEmpty();
        for (Database database : College.databases(random.nextLong(), DATABASES)) {
            for (Pair pair : proved) {
                assertThat(differ(pair, database))
                        .as(() -> describe(pair, database))
                        .isFalse();
            }
        }
    }

    private static Stream<Pair> pairs(Query query, Random random) {
        List<Query> neighbours = Lists.filter(Shrinker.smaller(query), other -> other.width() == query.width());
        Trees.walk(
                query,
                node -> changed(node, random)
                        .ifPresent(other -> neighbours.add((Query) Trees.replace(query, node, other))));
        Collections.shuffle(neighbours, random);
        return neighbours.stream()
                .filter(Shrinker::isValid)
                .limit(NEIGHBOURS)
                .map(other -> random.nextBoolean() ? new Pair(query, other) : new Pair(other, query));
    }

    private static Optional<Node> changed(Node node, Random random) {
        if (node instanceof Comparison test) {
            Comparison.Operator[] operators = Comparison.Operator.values();
            return Optional.of(new Comparison(operators[random.nextInt(operators.length)], test.left(), test.right()));
        } else if (node instanceof Select select) {
            return Optional.of(select.withDistinct(
                    !select.distinct() && select.distinctOn().isEmpty()));
        } else if (node instanceof Aggregate call) {
            return Optional.of(
                    new Aggregate(call.name(), !call.distinct(), call.arguments(), call.orderBy(), call.filter()));
        }
        return node instanceof SortKey key
                ? Optional.of(new SortKey(key.expression(), key.descending(), !key.nullsFirst()))
                : Optional.empty();
    }

    private static boolean isProved(Pair pair) {
        return RULES.canonicalize(pair.answer()).provesRightAgainst(RULES.canonicalize(pair.model()))
                || PROVER.prove(pair.answer(), pair.model()).isFound();
    }

    /** Where both can fail, the plan decides which does. */
    private static boolean differ(Pair pair, Database database) {
        Judgement judgement = database.judge(SqlPrinter.print(pair.model()), SqlPrinter.print(pair.answer()), false);
        boolean upToThePlan = judgement.outcome() instanceof Outcome.Failed failed
                && (!failed.error().isCausedByData() || Hazards.holdsFailure(pair.model()));
        return !upToThePlan && College.difference(judgement).isPresent();
    }

    private static String describe(Pair pair, Database database) {
        Shrinker.Example small = Shrinker.shrink(
                new Shrinker.Example(pair.answer(), database.rows()),
                (answer, rows) ->
                        differ(new Pair(answer, pair.model()), rows) && isProved(new Pair(answer, pair.model())));
        return PROVER.prove(small.query(), pair.model()).account() + "\n" + SqlPrinter.print(pair.model()) + "\n"
                + small;
    }
}
