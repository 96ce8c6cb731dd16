package org.querymark.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.College;
import org.querymark.canonical.FixtureFiles;
import org.querymark.canonical.ProofOptions;
import org.querymark.parse.AnswerText;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;

/**
 * Each paragraph of {@code hard-pairs.sql} is a title, a model answer and answers that are meant to mislead. One after
 * {@code =>} must be proved, and one after {@code !=} must not. PostgreSQL checks that each is what it is said to be.
 */
class HardProofsTest {
    private static final Canonicalizer RULES = new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT);
    private static final Prover PROVER = new Prover(College.SCHEMA, ProofOptions.DEFAULT);
    private static final int DATABASES = 150;
    private static final int DATABASES_FOR_AGREEMENT = 8;

    record Pair(String title, String model, boolean right, String answer) {
        @Override
        public String toString() {
            return title + ": " + answer;
        }
    }

    private static final List<Pair> PAIRS = FixtureFiles.paragraphs("hard-pairs.sql").stream()
            .map(text -> text.lines().toList())
            .flatMap(lines -> lines.stream()
                    .skip(2)
                    .map(line -> new Pair(lines.get(0), lines.get(1), line.startsWith("=>"), line.substring(3))))
            .toList();
    private static final Set<Pair> TOLD_APART = new HashSet<>();

    static List<Pair> pairs() {
        return PAIRS;
    }

    @BeforeAll
    static void runAllPairs() {
        long wrong = PAIRS.stream().filter(pair -> !pair.right()).count();
        List<Database> databases = College.databases(3, DATABASES);
        for (int i = 0; i < databases.size() && TOLD_APART.size() < wrong; i++) {
            for (Pair pair : PAIRS) {
                if ((!pair.right() || i < DATABASES_FOR_AGREEMENT)
                        && !TOLD_APART.contains(pair)
                        && College.difference(pair.model(), pair.answer(), databases.get(i), false)
                                .isPresent()) {
                    TOLD_APART.add(pair);
                }
            }
        }
    }

    private static boolean isProved(Pair pair) {
        Query model = College.parse(pair.model());
        Query answer = College.parse(pair.answer());
        return RULES.canonicalize(AnswerText.of(pair.answer()), answer)
                .filter(form -> form.provesRightAgainst(RULES.canonicalize(model))
                        || PROVER.prove(answer, model).isFound())
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void isProvedJustIfItIsRight(Pair pair) {
        assertThat(College.INSTALLED.validate(pair.answer())).isEmpty();
        assertThat(TOLD_APART.contains(pair))
                .as("a database tells the two apart")
                .isEqualTo(!pair.right());
        assertThat(isProved(pair)).as("proved").isEqualTo(pair.right());
    }
}
