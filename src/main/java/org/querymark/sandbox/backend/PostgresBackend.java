package org.querymark.sandbox.backend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.sandbox.install.InsertScript;
import org.querymark.sandbox.install.Loader;
import org.querymark.sandbox.install.Script;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.session.Batch;
import org.querymark.sandbox.session.Content;
import org.querymark.sandbox.session.QueryRunner;
import org.querymark.sandbox.session.ScratchRunner;
import org.querymark.sandbox.session.SessionPool;
import org.querymark.sandbox.session.TimeAllowance;
import org.querymark.schema.Schema;
import org.querymark.support.Lists;

/** An assignment in PostgreSQL. */
public final class PostgresBackend implements Backend {
    private record Loadable(Content content) implements Contents {
        @Override
        public boolean isKnownValid() {
            return content.isKnownValid();
        }
    }

    private final Site site;
    private final QueryRunner runner;
    private final ScratchRunner scratches;
    private final Layout layout;
    private final Loader loader;

    public PostgresBackend(Site site, SessionPool pool, Limits limits) {
        this.site = site;
        runner = new QueryRunner(site, pool, limits);
        scratches = new ScratchRunner(site, pool, limits);
        layout = site.persist(generation -> generation.layout);
        loader = new Loader(layout);
    }

    @Override
    public Schema schema() {
        return layout.schema();
    }

    @Override
    public Map<String, String> definitions() {
        return layout.definitions();
    }

    @Override
    public Contents sample() {
        return new Loadable(runner.sample());
    }

    @Override
    public Contents contents(Dataset rows) {
        return new Loadable(new Content(loader.load(rows)));
    }

    @Override
    public Dataset sampleRows() {
        return site.sampleRows();
    }

    @Override
    public Dataset rowsOf(String script) {
        return site.rowsOf(new Script(ScriptException.Part.DATASET, script));
    }

    @Override
    public String scriptOf(Dataset rows) {
        return InsertScript.of(rows, layout);
    }

    @Override
    public Optional<SqlError> validate(String sql) {
        return runner.validate(sql);
    }

    @Override
    public List<Outcome> execute(List<Run> runs, @Nullable TimeAllowance allowance) {
        return runner.execute(
                Lists.map(runs, run -> new Batch.Run(((Loadable) run.contents()).content, run.sql(), true)), allowance);
    }

    @Override
    public <T> T withScratch(Dataset rows, Function<Scratch, T> work) {
        return scratches.with(rows, work);
    }

    @Override
    public void close() {
        scratches.close();
        runner.close();
        site.close();
    }
}
