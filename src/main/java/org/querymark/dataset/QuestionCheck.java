package org.querymark.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.check.DeterminismCheck;
import org.querymark.dataset.check.TieCheck;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Outcome;

/** Looks for what makes a question unfair, or lets its marks change from one run to the next. */
final class QuestionCheck {

    private final GeneratorContext context;
    private final List<TestedQuery> models;
    private final CounterexampleSearch search;
    private final List<Finding> findings = new ArrayList<>();

    QuestionCheck(GeneratorContext context, List<TestedQuery> models, CounterexampleSearch search) {
        this.context = context;
        this.models = models;
        this.search = search;
    }

    List<Finding> findings() {
        for (int model = 0; model < models.size(); model++) {
            checkRows(model);
            TestedQuery query = models.get(model);
            String name = name(model);
            Fallible.find("the search for ties", () -> new TieCheck(context, query).finding(name))
                    .ifPresent(findings::add);
            findings.addAll(DeterminismCheck.of(query, name, context));
        }
        checkAgreement();
        context.solver()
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
        Outcome onSample = context.sandbox().sample().run(sql);
        if (onSample instanceof Outcome.Failed failed) {
            findings.add(new Finding(
                    Finding.Kind.FAILS_ON_SAMPLE,
                    name(model) + " fails on the sample data: " + failed.error().message()));
        } else if (onSample instanceof Outcome.Stopped stopped) {
            findings.add(new Finding(
                    Finding.Kind.FAILS_ON_SAMPLE,
                    name(model) + " breaks a limit on the sample data. " + stopped.message()));
        }
        if (!search.givesRows(model)) {
            findings.add(
                    new Finding(
                            Finding.Kind.ALWAYS_EMPTY,
                            name(model)
                                    + " gives no row on any dataset, so the datasets test nothing: an answer that is not proved right"
                                    + " waits for your marks. Its conditions may contradict each other or the schema; if not, add a dataset on which it gives rows."));
        } else if (onSample instanceof Outcome.Result
                && !SandboxRunner.hasRows(onSample)
                && context.sample().rowCount() > 0) {
            findings.add(new Finding(
                    Finding.Kind.EMPTY_ON_SAMPLE,
                    name(model) + " gives no row on the sample data, so students cannot try their answers there."));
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
}
