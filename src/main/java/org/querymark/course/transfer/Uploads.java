package org.querymark.course.transfer;

import java.util.function.Supplier;
import org.querymark.course.RefusedException;
import org.querymark.exchange.UnusableFileException;

/** Makes the refusal of a file a refusal like any other, which pages and the API know how to show. */
public final class Uploads {
    private Uploads() {}

    public static <T> T reading(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (UnusableFileException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
