package org.querymark.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.Canonicalizer;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.proof.Prover;
import org.querymark.query.Query;
import org.querymark.repair.Repairer;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Installation;
import org.querymark.schema.Schema;

/** The stages of grading, each alone, on one thread and once for each distinct answer. */
final class Stages {
    private final Series validating = new Series();
    private final Series canonicalizing = new Series();
    private final Series running = new Series();
    private final Series repairing = new Series();
    private final Series solving = new Series();

    private Stages() {}

    static Figures measure(Rig rig, List<Workload> workloads) {
        Stages stages = new Stages();
        try (Installation installation = rig.installation()) {
            workloads.forEach(workload -> stages.measure(installation, workload));
        }
        return new Figures("Stages, for one answer")
                .add("validity check", "%s", stages.validating.summary("ms", 99))
                .add("parse and canonicalize", "%s", stages.canonicalizing.summary("ms", 99))
                .add("run on the stored datasets", "%s", stages.running.summary("ms", 99))
                .add("proof by solver, if found", "%s", stages.solving.summary("ms", 99))
                .add("repair, if invalid", "%s", stages.repairing.summary("ms", 99));
    }

    /** Grading asks the solver only about answers that the rules do not prove. */
    private void measureSolver(Query answer, List<Query> models, Canonicalizer canonicalizer, Prover prover) {
        Series asking = new Series();
        if (models.stream()
                        .map(canonicalizer::canonicalize)
                        .noneMatch(canonicalizer.canonicalize(answer)::provesRightAgainst)
                && asking.time(() -> models.stream()
                        .anyMatch(model -> prover.prove(answer, model).isFound()))) {
            solving.add(asking.latest());
        }
    }

    private void measure(Installation installation, Workload workload) {
        Schema schema = installation.schema();
        Canonicalizer canonicalizer = workload.canonicalizer(schema);
        Repairer repairer = new Repairer(schema, installation::validate);
        List<Database> databases =
                workload.datasets().stream().map(installation::database).toList();
        List<String> models = workload.models();
        List<Query> modelTrees = models.stream()
                .flatMap(sql -> QueryParser.tryParse(AnswerText.of(sql, schema.dialect()), schema).stream())
                .map(ParsedQuery::query)
                .toList();
        Prover prover = new Prover(schema, workload.question().options().forProofs());
        Set<Query> trees = new HashSet<>();
        for (String sql : workload.distinctAnswers()) {
            AnswerText answer = AnswerText.of(sql, schema.dialect());
            if (answer.isBlank()) {
                continue;
            }
            if (answer.problem().isPresent()
                    || validating
                            .time(() -> installation.validate(answer.sql()))
                            .isPresent()) {
                repairing.time(() -> repairer.repair(answer, models, Weights.EVEN));
            } else {
                Series reading = new Series();
                Optional<Query> tree =
                        reading.time(() -> QueryParser.tryParse(AnswerText.of(sql, schema.dialect()), schema)
                                .map(ParsedQuery::query));
                double parsing = reading.latest();
                // The canonicalizer remembers a tree that it has seen.
                tree.filter(trees::add).ifPresent(query -> {
                    reading.time(() -> canonicalizer.canonicalize(query).key());
                    canonicalizing.add(parsing + reading.latest());
                    measureSolver(query, modelTrees, canonicalizer, prover);
                });
                running.time(() -> installation.run(answer.sql(), databases));
            }
        }
    }
}
