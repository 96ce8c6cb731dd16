package org.querymark.schema;

import java.util.List;
import java.util.Set;

/**
 * A function, aggregate or operator that the schema or one of its extensions defines on the search path. A call that
 * may mean it is not the built-in one of that name, and nothing is known of what it gives.
 *
 * @param parameters for each one, the names of the types that PostgreSQL passes to it without a cast; none if it takes
 *     any type
 * @param required how many parameters have no default
 * @param variadic whether the last parameter takes any number of arguments
 */
public record Routine(String name, Kind kind, List<Set<String>> parameters, int required, boolean variadic) {
    public enum Kind {
        FUNCTION,
        AGGREGATE,
        OPERATOR
    }

    public Routine {
        parameters = parameters.stream().map(Set::copyOf).toList();
    }

    /** Whether PostgreSQL would consider it for arguments of these types. */
    public boolean accepts(List<SqlType> arguments) {
        if (arguments.size() < required || (arguments.size() > parameters.size() && !variadic)) {
            return false;
        }
        int fixed = Math.min(arguments.size(), parameters.size() - (variadic ? 1 : 0));
        for (int i = 0; i < fixed; i++) {
            SqlType type = arguments.get(i);
            boolean unsure = type.kind() == SqlType.Kind.UNTYPED || type.kind() == SqlType.Kind.OTHER;
            if (!unsure && !takes(parameters.get(i), type)) {
                return false;
            }
        }
        return true;
    }

    private static boolean takes(Set<String> names, SqlType type) {
        return names.isEmpty()
                || names.contains(type.name())
                || names.stream()
                        .map(SqlType::named)
                        .anyMatch(each -> each.name().equals(type.name()));
    }
}
