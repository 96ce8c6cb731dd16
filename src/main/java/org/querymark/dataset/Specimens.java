package org.querymark.dataset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.querymark.sandbox.Dataset;

/** A question's stored datasets, and its latest counterexamples, as classmates often get the same one. Thread-safe. */
final class Specimens {
    private static final int REMEMBERED = 100;

    private final Workshop workshop;
    private final List<Specimen> stored;
    private final Cache<Dataset, Specimen> recent = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .executor(Runnable::run)
            .build();

    Specimens(Workshop workshop, List<Dataset> datasets) {
        this.workshop = workshop;
        this.stored = datasets.stream().map(this::make).toList();
    }

    List<Specimen> stored() {
        return stored;
    }

    Specimen of(Dataset rows) {
        return recent.get(rows, this::make);
    }

    private Specimen make(Dataset rows) {
        return new Specimen(
                Draft.of(workshop.schema(), rows), workshop.referee().handle(rows));
    }
}
