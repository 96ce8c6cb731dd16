package org.querymark.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.querymark.dataset.Screen;
import org.querymark.edit.Oracle;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;

/** Holds edited answers to the same tests as submitted ones. Classmates make the same edits, so it remembers. */
final class FixOracle {
    private static final int REMEMBERED = 2_000;

    /** The edits of a query that never ends seldom end either, and each would take the whole time limit. */
    private static final int RUNAWAYS_OF_AN_ANSWER = 2;

    private final Validity validity;
    private final ModelAnswers models;
    private final Examiner examiner;

    /** By spelling, whether a text is proved right or survives the search for a counterexample. */
    private final Cache<String, Boolean> proved = memory();

    private final Cache<String, Boolean> survived = memory();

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

    /** The cache's own loading is not used, as it would make other threads wait for PostgreSQL under its lock. */
    private static boolean recall(Cache<String, Boolean> memory, String key, BooleanSupplier test) {
        Boolean known = memory.getIfPresent(key);
        if (known == null) {
            known = test.getAsBoolean();
            memory.put(key, known);
        }
        return known;
    }

    /** The oracle for the edits of one answer. Once some of them have run away, it goes by proofs alone. */
    Oracle forOneAnswer() {
        return forOneAnswer(List.of());
    }

    /** The stored datasets may have missed the answer's mistake, so a fix must also get its counterexamples right. */
    Oracle forOneAnswer(List<Counterexample> evidence) {
        return new Tests(RUNAWAYS_OF_AN_ANSWER, examiner.screen(evidence));
    }

    /** An oracle that runs nothing, for edits of an answer that has run for too long already. */
    Oracle byProofAlone() {
        return new Tests(0, examiner.screen(List.of()));
    }

    private final class Tests implements Oracle {
        private final Screen screen;
        private int runawaysLeft;

        Tests(int runawaysLeft, Screen screen) {
            this.screen = screen;
            this.runawaysLeft = runawaysLeft;
        }

        @Override
        public boolean agrees(Query query) {
            Screen.Prospect prospect = screen.of(query);
            if (prospect == Screen.Prospect.DIFFERS) {
                return false;
            }
            AnswerText text = AnswerText.of(SqlPrinter.print(query));
            if (runawaysLeft == 0) {
                return proves(models.read(text));
            }
            return prospect == Screen.Prospect.AGREES ? validity.accepts(text) : agreesOnPostgres(text);
        }

        private boolean agreesOnPostgres(AnswerText text) {
            if (runawaysLeft == 0 || text.isBlank() || text.problem().isPresent()) {
                return false;
            }
            Examiner.Agreement agreement = examiner.agreementOn(screen.databases(), text.sql());
            runawaysLeft -= agreement == Examiner.Agreement.RUNS_AWAY ? 1 : 0;
            return agreement == Examiner.Agreement.AGREES;
        }

        /** The screen only chooses the order of the tests here: it spares a proof that is bound to fail. */
        @Override
        public boolean confirms(String sql) {
            AnswerText text = AnswerText.of(sql);
            if (Boolean.TRUE.equals(proved.getIfPresent(text.spelling()))) {
                return true;
            }
            Attempt attempt = models.read(text);
            ParsedQuery parsed = attempt.parsed();
            boolean hopeless = parsed != null && screen.of(parsed.query()) == Screen.Prospect.DIFFERS;
            if (!hopeless && proves(attempt)) {
                return true;
            }
            return agreesOnPostgres(text)
                    && validity.accepts(text)
                    && ((hopeless && proves(attempt))
                            || recall(survived, text.spelling(), () -> examiner.survivesSearch(attempt)));
        }
    }

    private boolean proves(Attempt attempt) {
        return recall(
                proved, attempt.text().spelling(), () -> models.prove(attempt) && validity.accepts(attempt.text()));
    }
}
