package org.querymark.course.transfer;

import java.util.function.Function;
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

    /**
     * Runs a script's first use, and again without each object that PostgreSQL refuses and the tables do not need. Any
     * other refusal names the place in the file that it came from.
     */
    public static <T> SqlScript.Loaded<T> loading(SqlScript script, Function<SqlScript, T> use) {
        return reading(() -> script.load(use));
    }

    private static RefusedException refusal(UnusableFileException failure) {
        return RefusedException.invalid(String.valueOf(failure.getMessage()));
    }
}
