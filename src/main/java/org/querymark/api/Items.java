package org.querymark.api;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list, or one page of it.
 *
 * @param next the address of the next page; null on the last
 */
record Items<T>(List<T> items, @Nullable String next) {
    static <T> Items<T> of(Stream<T> all) {
        return new Items<>(all.toList(), null);
    }
}
