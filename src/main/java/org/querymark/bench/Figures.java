package org.querymark.bench;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What one part of the benchmark measured, as named values in the order in which they are shown. */
public final class Figures {
    private final String title;
    private final Map<String, String> values = new LinkedHashMap<>();

    Figures(String title) {
        this.title = title;
    }

    Figures add(String name, String format, Object... arguments) {
        values.put(name, String.format(Locale.ROOT, format, arguments));
        return this;
    }

    public String title() {
        return title;
    }

    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }
}
