package org.querymark.sandbox.session;

import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.install.Loader;

/** The rows that a session must see for a query: the sample data, or a dataset that it loads. Compared by identity. Thread-safe. */
public final class Content {
    private final Loader.@Nullable Load load;
    private volatile boolean knownValid;

    /** {@code load} is null for the sample data. */
    public Content(Loader.@Nullable Load load) {
        this.load = load;
        knownValid = load == null;
    }

    boolean isSample() {
        return load == null;
    }

    Loader.@Nullable Load load() {
        return load;
    }

    /** The characters that it takes to send the rows. */
    int size() {
        return load == null ? 0 : load.argument().length();
    }

    public boolean isKnownValid() {
        return knownValid;
    }

    void markValid() {
        knownValid = true;
    }
}
