package org.querymark.sandbox.backend;

import org.querymark.sandbox.Limits;
import org.querymark.sandbox.session.SessionPool;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/** Installs assignments in a database system other than PostgreSQL. It is a service of that dialect's own package. */
public interface Engine extends AutoCloseable {
    Dialect dialect();

    /** Throws {@link ScriptException} if the instructor's text is at fault, and then leaves nothing behind. */
    Backend install(String schema, String sampleData, Assumptions assumptions, Limits limits);

    SessionPool.Usage usage();

    @Override
    void close();
}
