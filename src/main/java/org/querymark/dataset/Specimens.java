package org.querymark.dataset;

import java.util.List;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Memo;

/** A question's stored datasets, and its latest counterexamples, as classmates often get the same one. Thread-safe. */
final class Specimens {
    private static final int REMEMBERED = 100;

    private final Workshop workshop;
    private final List<Specimen> stored;
    private final Memo<Dataset, Specimen> recent = Memo.ofSize(REMEMBERED);

    Specimens(Workshop workshop, List<Dataset> datasets) {
        this.workshop = workshop;
        this.stored = datasets.stream().map(this::make).toList();
    }

    List<Specimen> stored() {
        return stored;
    }

    Specimen of(Dataset rows) {
        return recent.recall(rows, this::make);
    }

    private Specimen make(Dataset rows) {
        return new Specimen(
                Draft.of(workshop.schema(), rows), workshop.referee().handle(rows));
    }
}
