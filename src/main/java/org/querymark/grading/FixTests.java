package org.querymark.grading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.Screen;
import org.querymark.edge.EdgeCase;
import org.querymark.edge.EdgeCases;
import org.querymark.edit.search.FixTest;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Syntax;
import org.querymark.query.Query;
import org.querymark.schema.Schema;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** Holds edited answers to the same tests as submitted ones. Classmates make the same edits, so it remembers. */
final class FixTests {
    private static final int REMEMBERED = 2_000;

    /** The edits of a query that never ends seldom end either, and each would take the whole time limit. */
    private static final int RUNAWAYS_OF_AN_ANSWER = 2;

    /** What it takes from the search's budget to run a draft on PostgreSQL, or to attempt a proof. */
    private static final int STEPS_FOR_A_ROUND_TRIP = 4_000;

    private static final int STEPS_FOR_ORDINARY_DATA = 200;

    private final Schema schema;
    private final Validity validity;
    private final ModelAnswers models;
    private final Examiner examiner;
    private final EdgeCases edgeCases;

    /** By spelling, whether a text is proved right. */
    private final Memo<String, Boolean> proved = Memo.ofSize(REMEMBERED);

    /** By spelling, the counterexamples that a search finds for a text. */
    private final Memo<String, List<Counterexample>> refutations = Memo.ofSize(REMEMBERED);

    FixTests(AssignmentGrader assignment, ModelAnswers models, Examiner examiner, EdgeCases edgeCases) {
        this.schema = assignment.schema();
        this.validity = assignment.validity();
        this.models = models;
        this.examiner = examiner;
        this.edgeCases = edgeCases;
    }

    /** For the edits of an answer that PostgreSQL rejects, most of which it will reject too. */
    FixTest forInvalid() {
        return new Tests(RUNAWAYS_OF_AN_ANSWER, List.of(), true);
    }

    /** The stored datasets may have missed the answer's mistake, so a fix must also get its counterexamples right. */
    FixTest forWrong(Attempt answer, List<Counterexample> evidence) {
        refutations.remember(answer.text().spelling(), evidence);
        return new Tests(RUNAWAYS_OF_AN_ANSWER, evidence, false);
    }

    /** Runs nothing on PostgreSQL, for edits of an answer that has run for too long already. */
    FixTest byProofAlone() {
        return new Tests(0, List.of(), false);
    }

    /** For the edits of one answer. Once some of them have run away, it goes by proofs alone. */
    private final class Tests implements FixTest {
        private final List<Counterexample> evidence;
        private final IdentityHashMap<Query, Screen.Prospect> prospects = new IdentityHashMap<>();
        private final EdgeCases.Inquiry inquiry = edgeCases.inquiry();
        private Screen screen;
        private long otherSteps;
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
        public double distance(Query query, double limit) {
            return screen.discrepancy(query, limit);
        }

        @Override
        public long steps() {
            return otherSteps + screen.steps();
        }

        @Override
        public boolean sameResults(Query one, Query other) {
            return screen.sameResults(one, other);
        }

        @Override
        public boolean mayExcuse(Query query) {
            otherSteps += STEPS_FOR_ORDINARY_DATA;
            return runawaysLeft > 0 && prospect(query) == Screen.Prospect.DIFFERS && inquiry.mayExcuse(query);
        }

        @Override
        public List<Excuse> edgeCases(String sql) {
            Attempt attempt = models.read(sql);
            ParsedQuery parsed = attempt.parsed();
            if (runawaysLeft == 0
                    || (parsed != null && !inquiry.mayExcuse(parsed.query()))
                    || !validity.accepts(attempt.text())) {
                return List.of();
            }
            return Lists.map(
                    excuses(inquiry, attempt, refutations(attempt)),
                    each -> new Excuse(each.mistake(), each.when(), each.assumptions()));
        }

        @Override
        public boolean isMostlyRight(String sql) {
            AnswerText text = models.text(sql);
            return runawaysLeft > 0 && text.problem().isEmpty() && examiner.passesStoredAndSample(text.sql());
        }

        @Override
        public boolean isRightOnSample(String sql) {
            AnswerText text = models.text(sql);
            return runawaysLeft > 0 && text.problem().isEmpty() && examiner.givesTheSampleRows(text.sql());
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
            if (runawaysLeft > 0 && prospect == Screen.Prospect.AGREES && !doubtsValidity) {
                return true;
            }
            otherSteps += STEPS_FOR_A_ROUND_TRIP;
            if (runawaysLeft == 0) {
                return proves(models.read(printed(query)));
            }
            return prospect == Screen.Prospect.AGREES
                    ? validity.accepts(printed(query))
                    : agreesOnPostgres(printed(query));
        }

        private AnswerText printed(Query query) {
            return models.text(Syntax.of(schema).print(query));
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
            AnswerText text = models.text(sql);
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
            List<Counterexample> found = refutations(attempt);
            if (!found.isEmpty()) {
                evidence.addAll(0, found);
                otherSteps += screen.steps();
                screen = examiner.screen(evidence);
                prospects.clear();
            }
            return found.isEmpty();
        }
    }

    private List<Counterexample> refutations(Attempt attempt) {
        return refutations.recall(attempt.text().spelling(), unused -> examiner.counterexamples(attempt));
    }

    private List<EdgeCase> excuses(EdgeCases.Inquiry inquiry, Attempt wrong, List<Counterexample> found) {
        return found.isEmpty()
                ? List.of()
                : inquiry.excuse(wrong.subject(schema), Lists.map(found, Counterexample::database))
                        .orElse(List.of());
    }

    /** For each edge case of a wrong answer that its counterexamples do not show by itself, a database that does. */
    List<Counterexample> ofEdgeCases(Attempt wrong, List<Counterexample> found) {
        return excuses(edgeCases.inquiry(), wrong, found).stream()
                .flatMap(each -> Stream.ofNullable(each.evidence()))
                .map(examiner::counterexample)
                .toList();
    }

    private boolean proves(Attempt attempt) {
        return proved.recall(
                attempt.text().spelling(), unused -> models.proveByRules(attempt) && validity.accepts(attempt.text()));
    }

    /** The answers that no stored dataset tells from a model answer. They only guide the search, so that is enough. */
    List<ParsedQuery> seeminglyRight(Collection<String> answers) {
        Screen screen = examiner.screen(List.of());
        Map<String, Optional<ParsedQuery>> known = new HashMap<>();
        return answers.stream()
                .flatMap(sql -> known
                        .computeIfAbsent(
                                sql,
                                unused -> QueryParser.tryParse(models.text(sql), schema)
                                        .filter(parsed -> screen.of(parsed.query()) == Screen.Prospect.AGREES))
                        .stream())
                .toList();
    }
}
