package org.querymark.edge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.querymark.dataset.CounterexampleSearch;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.query.Query;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/**
 * The edge cases of the answers to one question. It costs nothing until it is asked, and what it says of an answer does
 * not depend on those that came before. Thread-safe.
 */
public final class EdgeCases {
    /** Further model answers are mostly accepted ones. */
    private static final int MAX_MODELS = 5;

    /** A difference that takes more rows to show lies in their number, which no small database can test. */
    private static final int MAX_ROWS = 60;

    private static final int REMEMBERED = 500;

    private record Request(String sql, List<Dataset> counterexamples) {}

    /**
     * What the search against one model answer gave.
     *
     * @param faults the databases on which the answer fails although they are ordinary
     */
    private record Searched(OrdinaryData data, Optional<List<EdgeCase>> cases, List<Example> faults) {}

    private final DatasetGenerator generator;
    private final List<TestedQuery> models;
    private final CompareOptions options;
    private final List<Dataset> stored;
    private final Lazy<List<OrdinaryData>> ordinary = new Lazy<>(this::prepare);
    private final Memo<Request, List<Searched>> known = Memo.ofSize(REMEMBERED);

    /**
     * The edge cases against these model answers. One that the parser cannot read excuses nothing.
     *
     * @param stored the question's datasets
     */
    public EdgeCases(
            DatasetGenerator generator, List<TestedQuery> models, CompareOptions options, List<Dataset> stored) {
        this.generator = generator;
        this.models = List.copyOf(models);
        this.options = options;
        this.stored = List.copyOf(stored);
    }

    private List<OrdinaryData> prepare() {
        GeneratorContext context = generator.context();
        List<MemoryDatabase> datasets = stored.stream()
                .filter(rows -> rows.rowCount() <= 2 * MAX_ROWS)
                .map(rows -> MemoryDatabase.of(context.schema(), rows))
                .toList();
        List<OrdinaryData> prepared = new ArrayList<>();
        for (TestedQuery model : models) {
            Query tree = model.tree();
            if (tree != null && prepared.size() < MAX_MODELS) {
                prepared.add(new OrdinaryData(new Model(context, model, tree, options), datasets));
            }
        }
        return prepared;
    }

    /** For one answer and its edits. */
    public Inquiry inquiry() {
        return new Inquiry();
    }

    /** The edits of one answer tend to fail alike, so it keeps the ordinary databases on which one has. For one thread. */
    public final class Inquiry {
        private final Map<OrdinaryData, List<Example>> faults = new HashMap<>();

        private Inquiry() {}

        /**
         * A quick test in memory. If it fails, {@link #excuse} would find nothing.
         *
         * @param query need not be valid
         */
        public boolean mayExcuse(Query query) {
            Simulation simulation =
                    Simulation.of(query, generator.context().schema()).orElse(null);
            return ordinary.get().stream()
                    .anyMatch(data -> simulation == null
                            || data.mayBeRight(query, simulation, faults.getOrDefault(data, List.of())));
        }

        /**
         * The cheapest cases but for which a wrong answer is right; nothing if it has any other fault.
         *
         * @param answer a query that PostgreSQL accepts
         * @param counterexamples databases on which it is wrong; the first is the one that its author sees
         */
        public Optional<List<EdgeCase>> excuse(TestedQuery answer, List<Dataset> counterexamples) {
            if (counterexamples.stream().anyMatch(rows -> rows.rowCount() > MAX_ROWS)
                    || (answer.tree() != null && !mayExcuse(answer.tree()))) {
                return Optional.empty();
            }
            List<Searched> searches = known.recall(
                    new Request(answer.sql(), List.copyOf(counterexamples)),
                    unused -> Lists.map(ordinary.get(), data -> {
                        CaseSearch search = new CaseSearch(data, answer);
                        return new Searched(data, search.run(counterexamples), search.faults());
                    }));
            searches.forEach(each -> faults.merge(each.data, each.faults, Lists::concat));
            return searches.stream().flatMap(each -> each.cases.stream()).min(Comparator.comparingInt(EdgeCases::cost));
        }
    }

    /**
     * Where the model answers themselves trip on an edge case.
     *
     * @param written how many of them, from the first, are the instructor's own
     */
    public List<Finding> findings(int written) {
        CounterexampleSearch search = generator.question(models, options).search(stored);
        List<Finding> findings = new ArrayList<>();
        for (OrdinaryData data : ordinary.get()) {
            int position = models.indexOf(data.model().subject());
            if (position < written) {
                String name = written == 1 ? "The model answer" : "Model answer " + (position + 1);
                findings.addAll(new ModelCheck(data).findings(name, query -> search.find(query, position)));
            }
        }
        return findings;
    }

    /**
     * The cases in which answers are likely to fail, before there are any: names and ids that repeat, and NULLs, in what
     * the first model answer reads and takes no care of. Each has assumptions that rule it out, and no evidence.
     */
    public List<EdgeCase> proposals() {
        return ordinary.get().stream()
                .limit(1)
                .flatMap(data -> data.likelyPremises().stream())
                .map(premise -> new EdgeCase(premise.mistake(), premise.when(), null, premise.assumptions()))
                .toList();
    }

    private static int cost(List<EdgeCase> cases) {
        return cases.stream()
                .map(EdgeCase::mistake)
                .distinct()
                .mapToInt(mistake -> mistake.kind().deduction())
                .sum();
    }
}
