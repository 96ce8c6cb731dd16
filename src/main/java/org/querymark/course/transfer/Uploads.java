package org.querymark.course.transfer;

import java.util.function.Supplier;
import org.querymark.course.RefusedException;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.script.SqlScript;

/** Makes the refusal of a file a refusal like any other, which pages and the API know how to show. */
public final class Uploads {
    private Uploads() {}

    public static <T> T reading(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (UnusableFileException e) {
            throw refusal(e);
        }
    }

    /** Runs a script's first use. If PostgreSQL refuses it, the refusal names the place in the file that it came from. */
    public static <T> T running(SqlScript script, Supplier<T> use) {
        try {
            return use.get();
        } catch (RefusedException refusal) {
            throw script.locate(refusal).map(Uploads::refusal).orElse(refusal);
        }
    }

    private static RefusedException refusal(UnusableFileException failure) {
        return RefusedException.invalid(String.valueOf(failure.getMessage()));
    }
}
