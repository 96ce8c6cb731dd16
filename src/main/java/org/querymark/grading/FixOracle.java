package org.querymark.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.querymark.edit.Oracle;
import org.querymark.parse.AnswerText;
import org.querymark.sandbox.Database;

/** Holds edited answers to the same tests as submitted ones. Classmates make the same edits, so it remembers. */
final class FixOracle {
    private static final int REMEMBERED = 2_000;

    /** The edits of a query that never ends seldom end either, and each would take the whole time limit. */
    private static final int RUNAWAYS_OF_AN_ANSWER = 2;

    private final Validity validity;
    private final ModelAnswers models;
    private final Examiner examiner;
    private final Cache<String, Boolean> agreed = memory();
    private final Cache<String, Boolean> confirmed = memory();

    FixOracle(Validity validity, ModelAnswers models, Examiner examiner) {
        this.validity = validity;
        this.models = models;
        this.examiner = examiner;
    }

    private static Cache<String, Boolean> memory() {
        return Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .executor(Runnable::run)
                .build();
    }

    /** The oracle for the edits of one answer. Once some of them have run away, it goes by proofs alone. */
    Oracle forOneAnswer() {
        return forOneAnswer(List.of());
    }

    /** The stored datasets may have missed the answer's mistake, so a fix must also get its counterexamples right. */
    Oracle forOneAnswer(List<Counterexample> evidence) {
        return new Tests(RUNAWAYS_OF_AN_ANSWER, examiner.databases(evidence));
    }

    /** An oracle that runs nothing, for edits of an answer that has run for too long already. */
    Oracle byProofAlone() {
        return new Tests(0, List.of());
    }

    /** The caches' own loading is not used, as it would make other threads wait for PostgreSQL under its lock. */
    private final class Tests implements Oracle {
        private final List<Database> evidence;
        private int runawaysLeft;

        Tests(int runawaysLeft, List<Database> evidence) {
            this.evidence = evidence;
            this.runawaysLeft = runawaysLeft;
        }

        @Override
        public boolean agrees(String sql) {
            return runawaysLeft == 0 ? proves(sql) : agrees(AnswerText.of(sql));
        }

        private boolean agrees(AnswerText text) {
            return agreesOnStored(text) && examiner.agreesOn(evidence, text.sql());
        }

        private boolean agreesOnStored(AnswerText text) {
            if (text.isBlank() || text.problem().isPresent()) {
                return false;
            }
            String key = text.spelling();
            Boolean known = agreed.getIfPresent(key);
            if (known != null) {
                return known;
            }
            Examiner.Agreement agreement = examiner.agreementOnStored(text.sql());
            if (agreement == Examiner.Agreement.RUNS_AWAY) {
                runawaysLeft--;
            } else {
                agreed.put(key, agreement == Examiner.Agreement.AGREES);
            }
            return agreement == Examiner.Agreement.AGREES;
        }

        /** Running a text is quicker than proving it, and rules out most. */
        @Override
        public boolean confirms(String sql) {
            if (runawaysLeft == 0) {
                return proves(sql);
            }
            AnswerText text = AnswerText.of(sql);
            if (!agrees(text)) {
                return false;
            }
            String key = text.spelling();
            Boolean known = confirmed.getIfPresent(key);
            if (known == null) {
                known = validity.accepts(text)
                        && (models.prove(models.read(sql)) || examiner.survivesSearch(text.sql()));
                confirmed.put(key, known);
            }
            return known;
        }
    }

    private boolean proves(String sql) {
        Attempt attempt = models.read(sql);
        return models.prove(attempt) && validity.accepts(attempt.text());
    }
}
