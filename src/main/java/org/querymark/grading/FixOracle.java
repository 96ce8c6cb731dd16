package org.querymark.grading;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.querymark.dataset.Screen;
import org.querymark.edit.Oracle;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.support.Memo;

/** Holds edited answers to the same tests as submitted ones. Classmates make the same edits, so it remembers. */
final class FixOracle {
    private static final int REMEMBERED = 2_000;

    /** The edits of a query that never ends seldom end either, and each would take the whole time limit. */
    private static final int RUNAWAYS_OF_AN_ANSWER = 2;

    private final Validity validity;
    private final ModelAnswers models;
    private final Examiner examiner;

    /** By spelling, whether a text is proved right. */
    private final Memo<String, Boolean> proved = Memo.ofSize(REMEMBERED);

    /** By spelling, the counterexamples that a search finds for a text. */
    private final Memo<String, List<Counterexample>> refutations = Memo.ofSize(REMEMBERED);

    FixOracle(Validity validity, ModelAnswers models, Examiner examiner) {
        this.validity = validity;
        this.models = models;
        this.examiner = examiner;
    }

    /** The oracle for the edits of an answer that PostgreSQL rejects, most of which it will reject too. */
    Oracle forInvalid() {
        return new Tests(RUNAWAYS_OF_AN_ANSWER, List.of(), true);
    }

    /** The stored datasets may have missed the answer's mistake, so a fix must also get its counterexamples right. */
    Oracle forWrong(List<Counterexample> evidence) {
        return new Tests(RUNAWAYS_OF_AN_ANSWER, evidence, false);
    }

    /** An oracle that runs nothing on PostgreSQL, for edits of an answer that has run for too long already. */
    Oracle byProofAlone() {
        return new Tests(0, List.of(), false);
    }

    /** For the edits of one answer. Once some of them have run away, it goes by proofs alone. */
    private final class Tests implements Oracle {
        private final List<Counterexample> evidence;
        private final IdentityHashMap<Query, Screen.Prospect> prospects = new IdentityHashMap<>();
        private Screen screen;
        private long stepsOfEarlierScreens;
        private int runawaysLeft;

        /** Few edits make a valid query invalid, so the round trip is spared until one has. */
        private boolean doubtsValidity;

        Tests(int runawaysLeft, List<Counterexample> evidence, boolean doubtsValidity) {
            this.evidence = new ArrayList<>(evidence);
            this.screen = examiner.screen(evidence);
            this.runawaysLeft = runawaysLeft;
            this.doubtsValidity = doubtsValidity;
        }

        @Override
        public boolean refutes(Query query) {
            return prospect(query) == Screen.Prospect.DIFFERS;
        }

        @Override
        public double discrepancy(Query query, double limit) {
            return screen.discrepancy(query, limit);
        }

        @Override
        public long work() {
            return stepsOfEarlierScreens + screen.steps();
        }

        private Screen.Prospect prospect(Query query) {
            return prospects.computeIfAbsent(query, screen::of);
        }

        @Override
        public boolean agrees(Query query) {
            Screen.Prospect prospect = prospect(query);
            if (prospect == Screen.Prospect.DIFFERS) {
                return false;
            }
            if (runawaysLeft == 0) {
                return proves(models.read(printed(query)));
            }
            return prospect == Screen.Prospect.AGREES
                    ? !doubtsValidity || validity.accepts(printed(query))
                    : agreesOnPostgres(printed(query));
        }

        private static AnswerText printed(Query query) {
            return AnswerText.of(SqlPrinter.print(query));
        }

        private boolean agreesOnPostgres(AnswerText text) {
            if (runawaysLeft == 0 || text.isBlank() || text.problem().isPresent()) {
                return false;
            }
            Examiner.Agreement agreement = examiner.agreementOn(screen, text.sql());
            runawaysLeft -= agreement == Examiner.Agreement.RUNS_AWAY ? 1 : 0;
            return agreement == Examiner.Agreement.AGREES;
        }

        /** The screen only chooses the order of the tests here: it spares a proof that is bound to fail. */
        @Override
        public boolean confirms(String sql) {
            AnswerText text = AnswerText.of(sql);
            if (Boolean.TRUE.equals(proved.known(text.spelling()))) {
                return true;
            }
            Attempt attempt = models.read(text);
            ParsedQuery parsed = attempt.parsed();
            boolean hopeless = parsed != null && screen.of(parsed.query()) == Screen.Prospect.DIFFERS;
            if (!hopeless && proves(attempt)) {
                return true;
            }
            if (!validity.accepts(text)) {
                doubtsValidity = true;
                return false;
            }
            return agreesOnPostgres(text) && ((hopeless && proves(attempt)) || survivesSearch(attempt));
        }

        private boolean survivesSearch(Attempt attempt) {
            List<Counterexample> found =
                    refutations.recall(attempt.text().spelling(), unused -> examiner.counterexamples(attempt));
            if (!found.isEmpty()) {
                evidence.addAll(0, found);
                stepsOfEarlierScreens += screen.steps();
                screen = examiner.screen(evidence);
                prospects.clear();
            }
            return found.isEmpty();
        }
    }

    private boolean proves(Attempt attempt) {
        return proved.recall(
                attempt.text().spelling(), unused -> models.prove(attempt) && validity.accepts(attempt.text()));
    }
}
