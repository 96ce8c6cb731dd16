package org.querymark.grading.policy;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The marking policies that an instructor can choose from. Names are stored with assignments. */
public enum Policy {
    /** Each distinct mistake takes its deduction off. */
    RUBRIC,
    /** The paper's formula: the cost of the edits, as a share of the model answer's size. */
    EDITS;

    /** Its name in bundles and the API. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Policy> ofKey(String key) {
        return Arrays.stream(values())
                .filter(policy -> policy.key().equals(key))
                .findFirst();
    }
}
