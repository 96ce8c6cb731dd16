package org.querymark.api;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;

/** Reads query parameters strictly. By default {@code dryRun=yes} or a slip in its name would be false, and do the import. */
final class Parameters {
    private final Map<String, List<String>> given;

    Parameters(UriInfo address, String... known) {
        given = address.getQueryParameters();
        for (String name : given.keySet()) {
            if (!List.of(known).contains(name)) {
                throw new BadRequestException(
                        "There is no parameter `" + name + "`. Those here are " + String.join(", ", known) + ".");
            }
        }
    }

    String text(String name, String fallback) {
        return given.getOrDefault(name, List.of(fallback)).get(0);
    }

    /** The values of a parameter that may be repeated. */
    List<String> all(String name) {
        return given.getOrDefault(name, List.of());
    }

    boolean flag(String name) {
        return switch (text(name, "false")) {
            case "true", "" -> true;
            case "false" -> false;
            default -> throw new BadRequestException("`" + name + "` must be true or false.");
        };
    }

    long number(String name, long fallback, long least, long most) {
        String text = text(name, Long.toString(fallback));
        if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw new BadRequestException("`" + name + "` must be a whole number from " + least + " to " + most + ".");
        }
        return Long.parseLong(text);
    }
}
