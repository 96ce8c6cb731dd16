package org.querymark.dataset.counterexample;

import java.util.List;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Memo;

/** A question's stored datasets, and its latest counterexamples, as classmates often get the same one. Thread-safe. */
public final class DatabaseCache {
    private static final int REMEMBERED = 100;

    private final GeneratorContext context;
    private final List<CachedDatabase> stored;
    private final Memo<Dataset, CachedDatabase> recent = Memo.ofSize(REMEMBERED);

    public DatabaseCache(GeneratorContext context, List<Dataset> datasets) {
        this.context = context;
        this.stored = datasets.stream().map(this::make).toList();
    }

    public List<CachedDatabase> stored() {
        return stored;
    }

    public CachedDatabase of(Dataset rows) {
        return recent.recall(rows, this::make);
    }

    private CachedDatabase make(Dataset rows) {
        return new CachedDatabase(
                MemoryDatabase.of(context.schema(), rows), context.sandbox().handle(rows));
    }
}
