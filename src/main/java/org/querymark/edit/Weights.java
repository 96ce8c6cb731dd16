package org.querymark.edit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** How much each component counts. One that is not stated weighs 1. */
public record Weights(Map<Component, Double> stated) {
    public static final Weights EVEN = new Weights(Map.of());

    public Weights {
        stated.forEach((component, weight) -> {
            if (!Double.isFinite(weight) || weight < 0) {
                throw new IllegalArgumentException("The weight of " + component.key() + " must be 0 or more");
            }
        });
        stated = Collections.unmodifiableMap(new TreeMap<>(stated));
    }

    public double of(Component component) {
        return stated.getOrDefault(component, 1.0);
    }

    /** The least weight of any component, or 1. */
    public double least() {
        return stated.values().stream().reduce(1.0, Math::min);
    }

    /** These weights, with those that {@code overrides} states in their place. */
    public Weights overriddenBy(Weights overrides) {
        Map<Component, Double> merged = new TreeMap<>(stated);
        merged.putAll(overrides.stated);
        return new Weights(merged);
    }
}
