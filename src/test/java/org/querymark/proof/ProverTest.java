package org.querymark.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.canonical.ProofOptions;
import org.querymark.parse.QueryParser;
import org.querymark.schema.TestSchemas;
import org.querymark.solver.Z3;

class ProverTest {
    private static final String MODEL = "SELECT id, coalesce(credits + 1, 1) FROM student";
    private static final String ANSWER = "SELECT id, coalesce(credits, 0) + 1 FROM student";

    private static Proof prove(Prover prover, String answer, String model) {
        return prover.prove(
                QueryParser.parse(answer, TestSchemas.COLLEGE).query(),
                QueryParser.parse(model, TestSchemas.COLLEGE).query());
    }

    private static Prover with(ProofOptions options) {
        return new Prover(TestSchemas.COLLEGE, options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the same rows of the tables | SELECT id, coalesce(credits, 0) + 1 FROM student
            neither gives a row twice   | SELECT id, credits + 1 FROM student WHERE credits >= 0 UNION SELECT id, 1 FROM student WHERE credits IS NULL
            number of columns           | SELECT id FROM student
            ORDER BY or LIMIT           | SELECT id, coalesce(credits, 0) + 1 FROM student ORDER BY name LIMIT 5
            may raise an error          | SELECT id, coalesce(credits, 0) + 1 FROM student ORDER BY 1 / credits
            the window function ntile   | SELECT id, ntile(2) OVER (ORDER BY id) FROM student
            unknown or unpredictable    | SELECT id, random() FROM student
            could not rule out          | SELECT id, credits + 1 FROM student
            """)
    void saysHowAProofGoesOrWhyThereIsNone(String words, String answer) {
        assertThat(prove(with(ProofOptions.DEFAULT), answer, MODEL).account()).contains(words);
    }

    @Test
    void heedsTheOptionsOfTheQuestion() {
        String swapped = "SELECT coalesce(credits, 0) + 1, id FROM student";

        assertThat(prove(with(ProofOptions.DEFAULT), swapped, MODEL).isFound()).isTrue();
        assertThat(prove(with(new ProofOptions(true, true, true)), swapped, MODEL)
                        .isFound())
                .isFalse();
        assertThat(prove(with(new ProofOptions(false, false, true)), ANSWER, MODEL)
                        .isFound())
                .isFalse();
        assertThat(prove(with(new ProofOptions(false, true, false)), ANSWER, MODEL)
                        .isFound())
                .isFalse();
    }

    @Test
    void withoutZ3TheRulesWorkAlone() {
        Prover alone = new Prover(TestSchemas.COLLEGE, ProofOptions.DEFAULT, () -> Optional.of("no library"), 1);

        assertThat(prove(alone, ANSWER, MODEL).account()).isEqualTo("Z3 cannot be loaded");
        assertThat(prove(
                                alone,
                                "SELECT school FROM student GROUP BY CUBE (school)",
                                "SELECT school FROM student GROUP BY ROLLUP (school)")
                        .method())
                .isEqualTo(Proof.Method.SAME_FORM);
    }

    @Test
    void runningOutOfStepsIsNoProof() {
        assertThat(prove(new Prover(TestSchemas.COLLEGE, ProofOptions.DEFAULT, Z3::problem, 1), ANSWER, MODEL)
                        .isFound())
                .isFalse();
    }

    @Test
    void aFormulaThatDoublesAtEachLevelIsGivenUp() {
        String sql = "credits";
        for (int level = 0; level < 30; level++) {
            sql = "abs(" + sql + " - 1)";
        }

        assertThat(prove(with(ProofOptions.DEFAULT), "SELECT id, " + sql + " FROM student", MODEL)
                        .account())
                .contains("too large");
    }
}
