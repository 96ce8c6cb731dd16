package org.querymark.parse;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.querymark.schema.Dialect;

/** The syntax of each dialect. */
final class Syntaxes {
    private static final Map<Dialect, Syntax> ALL = new EnumMap<>(Dialect.class);

    static {
        ServiceLoader.load(Syntax.class, Syntax.class.getClassLoader())
                .forEach(syntax -> ALL.put(syntax.dialect(), syntax));
    }

    private Syntaxes() {}

    static Syntax of(Dialect dialect) {
        return Objects.requireNonNull(ALL.get(dialect), dialect.title());
    }
}
