package org.querymark.dataset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Outcome;
import org.querymark.schema.TableName;

/** Looks for what makes a question unfair or its marks unsteady. */
final class QuestionCheck {
    private static final Set<String> CLOCK_FUNCTIONS =
            Set.of("now", "transaction_timestamp", "statement_timestamp", "clock_timestamp", "timeofday");
    private static final Set<String> CLOCK_WORDS =
            Set.of("current_date", "current_time", "current_timestamp", "localtime", "localtimestamp");
    private static final Set<String> CLOCK_STRINGS = Set.of("now", "today", "tomorrow", "yesterday");
    private static final Set<String> CHANCE_FUNCTIONS =
            Set.of("random", "random_normal", "gen_random_uuid", "uuidv4", "uuidv7", "array_shuffle", "array_sample");
    private static final List<String> TIE_WORDS =
            List.of("limit", "offset", "fetch", "over", "distinct", "string_agg", "array_agg", "json_agg", "jsonb_agg");
    private static final int SIMULATED_CANDIDATES = 500;
    private static final int REAL_CANDIDATES = 60;

    private final Workshop workshop;
    private final List<Subject> models;
    private final CounterexampleSearch search;
    private final List<Finding> findings = new ArrayList<>();

    QuestionCheck(Workshop workshop, List<Subject> models, CounterexampleSearch search) {
        this.workshop = workshop;
        this.models = models;
        this.search = search;
    }

    List<Finding> findings() {
        for (int model = 0; model < models.size(); model++) {
            checkRows(model);
            checkTies(model);
            checkSteadiness(model, models.get(model).sql(), new HashSet<>());
        }
        checkAgreement();
        workshop.solver()
                .problem()
                .ifPresent(cause -> findings.add(new Finding(
                        Finding.Kind.SOLVER_UNAVAILABLE,
                        "Z3 cannot be loaded on this machine, so the datasets come from seeded generation alone ("
                                + cause + ").")));
        return findings.stream().distinct().toList();
    }

    private String name(int model) {
        return models.size() == 1 ? "The model answer" : "Model answer " + (model + 1);
    }

    private void checkRows(int model) {
        String sql = models.get(model).sql();
        Outcome onSample = workshop.referee().sample().run(sql);
        if (onSample instanceof Outcome.Failed failed) {
            findings.add(new Finding(
                    Finding.Kind.FAILS_ON_SAMPLE,
                    name(model) + " fails on the sample data: " + failed.error().message()));
        } else if (onSample instanceof Outcome.Stopped stopped) {
            findings.add(new Finding(
                    Finding.Kind.FAILS_ON_SAMPLE,
                    name(model) + " breaks a limit on the sample data. " + stopped.message()));
        } else if (!Referee.hasRows(onSample)) {
            boolean givesRows = search.stored().stream()
                    .flatMap(dataset -> Referee.expect(dataset, sql).stream())
                    .anyMatch(expectation -> Referee.hasRows(expectation.outcome()));
            if (!givesRows) {
                findings.add(
                        new Finding(
                                Finding.Kind.ALWAYS_EMPTY,
                                name(model)
                                        + " gives no row on any dataset. Its conditions may contradict each other or the schema."));
            } else if (workshop.sample().rowCount() > 0) {
                findings.add(new Finding(
                        Finding.Kind.EMPTY_ON_SAMPLE,
                        name(model) + " gives no row on the sample data, so students cannot try their answers there."));
            }
        }
    }

    /** Each model answer is held against one of each group of earlier ones that agree. */
    private void checkAgreement() {
        List<Integer> leaders = new ArrayList<>();
        for (int model = 0; model < models.size(); model++) {
            List<Finding> differences = new ArrayList<>();
            for (int leader : leaders) {
                Optional<Finding> difference = disagreement(leader, model);
                if (difference.isEmpty()) {
                    break;
                }
                differences.add(difference.get());
            }
            if (differences.size() == leaders.size()) {
                leaders.add(model);
                findings.addAll(differences);
            }
        }
    }

    /** Both ways round, since only one of the two may demand an order, or fail. */
    private Optional<Finding> disagreement(int first, int second) {
        return search.find(models.get(second), first)
                .map(evidence -> describe(first, second, evidence))
                .or(() -> search.find(models.get(first), second)
                        .map(evidence -> describe(/* expected= */ second, /* actual= */ first, evidence)));
    }

    private static Finding describe(int expected, int actual, Evidence evidence) {
        Difference difference = evidence.difference();
        String how = switch (difference.kind()) {
            case ROWS -> "they give different rows";
            case COLUMNS -> "they give different numbers of columns";
            case ORDER, UNSORTED -> "the second does not keep the order that the first demands";
            case ERROR, LIMIT -> "the second fails (" + difference.error() + ")";
        };
        return new Finding(
                Finding.Kind.MODELS_DISAGREE,
                "Model answers " + (expected + 1) + " and " + (actual + 1) + " disagree: on this database " + how
                        + ". An answer that agrees with either gets full marks.",
                evidence.rows(),
                Stream.concat(Stream.of(difference.expected()), Stream.ofNullable(difference.actual()))
                        .toList());
    }

    private void checkTies(int model) {
        Subject subject = models.get(model);
        Stock stock = workshop.stock(subject);
        if (TIE_WORDS.stream().noneMatch(stock.vocabulary()::mentions)) {
            return;
        }
        Optional<Simulation> simulation = subject.simulation();
        Predicate<Draft> suspected = draft -> simulation
                .map(each -> each.run(draft))
                .map(result -> !result.settled() || result.stop() == SimulationStop.Reason.UNSUPPORTED)
                .orElse(true);
        Predicate<Draft> shows =
                draft -> suspected.test(draft) && (dependsOnTies(subject, draft) || isUnsettled(simulation, draft));
        Candidates candidates = workshop.candidates(stock, subject);
        Stream.generate(candidates::next)
                .limit(SIMULATED_CANDIDATES)
                .filter(suspected)
                .limit(REAL_CANDIDATES)
                .filter(shows)
                .findFirst()
                .map(new Shrinker(workshop.constraints(), shows)::removeRowsAndParents)
                .ifPresent(draft -> findings.add(new Finding(
                        Finding.Kind.DEPENDS_ON_TIES,
                        name(model)
                                + (cutsATie(subject, draft)
                                        ? " has a LIMIT, OFFSET or DISTINCT ON that cuts through a tie"
                                        : " depends on the order of tied rows")
                                + " on this database, so its result is a matter of luck. No answer is judged on such a database; sort by more columns to settle it.",
                        draft.toDataset(),
                        List.of())));
    }

    /** PostgreSQL may break a tie the same way however the rows are stored, and still owes nobody that order. */
    private boolean isUnsettled(Optional<Simulation> simulation, Draft draft) {
        return simulation.filter(each -> !each.run(draft).settled()).isPresent()
                && workshop.referee().handle(draft).violation().isEmpty();
    }

    private boolean cutsATie(Subject model, Draft draft) {
        return Referee.expect(workshop.referee().handle(draft), model.sql())
                .flatMap(Expectation::gap)
                .equals(Optional.of(Expectation.Gap.CUTS_A_TIE));
    }

    private boolean dependsOnTies(Subject model, Draft draft) {
        Optional<Expectation> expected = Referee.expect(workshop.referee().handle(draft), model.sql());
        return expected.flatMap(Expectation::gap).equals(Optional.of(Expectation.Gap.CUTS_A_TIE))
                || expected.flatMap(first -> Referee.expect(workshop.referee().handle(draft.reversed()), model.sql())
                                .flatMap(second ->
                                        Referee.conclusive(first.difference(model.sql(), second.outcome(), true))))
                        .isPresent();
    }

    private void checkSteadiness(int model, String sql, Set<TableName> seenViews) {
        List<Token> tokens = Lexer.tokens(sql);
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean calls = token.isName()
                    && at + 1 < tokens.size()
                    && tokens.get(at + 1).is("(");
            String shown = token.sql() + (calls ? "()" : "");
            if ((calls && CLOCK_FUNCTIONS.contains(token.value()))
                    || (calls && token.is("age") && hasOneArgument(tokens, at + 1))
                    || CLOCK_WORDS.stream().anyMatch(token::is)
                    || (token.kind() == Token.Kind.STRING
                            && CLOCK_STRINGS.contains(token.value().toLowerCase(Locale.ROOT))
                            && isReadAsTime(sql, token))) {
                findings.add(new Finding(
                        Finding.Kind.DEPENDS_ON_CLOCK,
                        name(model) + " reads the clock with " + shown
                                + ", so marks may change from day to day. Name a date in the question instead."));
            } else if ((calls && CHANCE_FUNCTIONS.contains(token.value())) || token.is("tablesample")) {
                findings.add(new Finding(
                        Finding.Kind.DEPENDS_ON_CHANCE,
                        name(model) + " depends on chance through " + shown
                                + ", so no answer can be sure to match it."));
            }
            workshop.schema().views().stream()
                    .filter(view ->
                            token.isName() && view.name().name().equals(token.value()) && seenViews.add(view.name()))
                    .forEach(view -> checkSteadiness(model, view.definition(), seenViews));
        }
    }

    /** A word such as 'today' is a date just if other text in its place would be no valid value. */
    private boolean isReadAsTime(String sql, Token string) {
        return !workshop.referee()
                .accepts(sql.substring(0, string.span().start()) + "'text'"
                        + sql.substring(string.span().end()));
    }

    private static boolean hasOneArgument(List<Token> tokens, int open) {
        int depth = 0;
        for (Token token : tokens.subList(open, tokens.size())) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0 || (depth == 1 && token.is(","))) {
                break;
            }
        }
        return depth == 0;
    }
}
