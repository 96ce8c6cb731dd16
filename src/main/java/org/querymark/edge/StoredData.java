package org.querymark.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.edge.premise.Bender;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.support.Lists;

/** A question's stored datasets, and those made from them to honour premises. Each is made when it is needed. Thread-safe. */
final class StoredData {
    private static final int BENDS_BEFORE_VARYING = 4;

    private final Model model;
    private final Domains domains;
    private final List<Example> examples;

    StoredData(Model model, Domains domains, List<MemoryDatabase> datasets) {
        this.model = model;
        this.domains = domains;
        this.examples = Lists.map(datasets, model::example);
    }

    /** As they are stored. */
    List<Example> examples() {
        return examples;
    }

    /** Bending is by chance, and may spoil what a dataset shows, so it can be tried several times. */
    Stream<Example> bent(PremiseSet premises, int times) {
        Bender bender = new Bender(model.context(), domains);
        return IntStream.range(0, times)
                .boxed()
                .flatMap(round -> examples.stream()
                        .flatMap(example -> premises.holdsIn(example.rows())
                                ? Stream.of(example).filter(unused -> round == 0)
                                : bender.bend(example.rows(), premises).map(model::example).stream()));
    }

    /** The bent datasets, and then {@link Variations} of them. */
    Stream<Example> bentAndVaried(PremiseSet premises, int patience) {
        List<MemoryDatabase> seeds = new ArrayList<>();
        Stream<Example> bent = bent(premises, BENDS_BEFORE_VARYING).peek(example -> seeds.add(example.rows()));
        Stream<Example> varied = Stream.of(seeds)
                .flatMap(all -> new Variations(model, domains, premises, all).stream(patience, () -> false));
        return Stream.of(bent, varied).flatMap(some -> some);
    }
}
