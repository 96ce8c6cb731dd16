package org.querymark.course.schemas;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value that is made by whoever first needs it, while others wait. After a failure the next one tries. */
final class Once<T> {
    private @Nullable T value;

    synchronized T get(Supplier<T> maker) {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }

    synchronized Optional<T> ifMade() {
        return Optional.ofNullable(value);
    }
}
