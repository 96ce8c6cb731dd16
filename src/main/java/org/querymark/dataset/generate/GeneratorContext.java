package org.querymark.dataset.generate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.PlainValues;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.Installation;
import org.querymark.schema.Schema;

/** What all searches on one assignment share. Thread-safe. */
public record GeneratorContext(
        Constraints constraints,
        PlainValues plain,
        FallbackRows fallbackRows,
        SandboxRunner sandbox,
        BoundedSolver solver,
        MemoryDatabase sample,
        long seed) {
    private static final int MAX_COUNT_BY_CHANCE = 40;

    public static GeneratorContext of(Installation installation, BoundedSolver solver, long seed) {
        SandboxRunner sandbox = new SandboxRunner(installation);
        Constraints constraints = new Constraints(installation.schema(), sandbox);
        MemoryDatabase sample = MemoryDatabase.of(installation.schema(), installation.sampleRows());
        if (installation.sampleIsExcerpt()) {
            constraints.removeOrphans(sample);
        }
        PlainValues plain = new PlainValues(constraints, sample);
        return new GeneratorContext(
                constraints,
                plain,
                new FallbackRows(constraints, plain, sample, sandbox, solver),
                sandbox,
                solver,
                sample,
                seed);
    }

    public Schema schema() {
        return constraints.schema();
    }

    /** The values for these queries, and for the functions, generated columns and inheritors that they read. */
    public Domains domains(TestedQuery... subjects) {
        Set<String> texts = new LinkedHashSet<>();
        Stream.of(subjects).forEach(subject -> texts.addAll(subject.texts()));
        while (true) {
            Vocabulary vocabulary = new Vocabulary(schema(), List.copyOf(texts));
            List<String> hidden = sandbox.definitions().entrySet().stream()
                    .filter(definition -> vocabulary.mentions(definition.getKey()))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!texts.addAll(hidden)) {
                return new Domains(constraints, plain, vocabulary);
            }
        }
    }

    /** Candidates depend on the seed and on what the queries mention, never on what was searched before. */
    public Candidates candidates(Domains domains, TestedQuery model) {
        Witnesses witnesses = model.simulation()
                .map(simulation -> new Witnesses(simulation, constraints))
                .orElse(null);
        // Copying a witness reaches a large count for less, but it needs a tree, and knows nothing of sums.
        int maxCount =
                model.tree() == null || domains.vocabulary().mentions("sum") ? Integer.MAX_VALUE : MAX_COUNT_BY_CHANCE;
        return new Candidates(domains, fallbackRows.of(domains.tables()), witnesses, maxCount, seed);
    }
}
