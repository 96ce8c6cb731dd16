package org.querymark.dataset;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.querymark.Parts;

class DatasetPartsTest {
    private static final Set<String> VALUES = Set.of(
            "EndSpaces",
            "Evidence",
            "Finding",
            "Mistake",
            "Mutant",
            "SearchResult",
            "TestedQuery",
            "TestSet",
            "UnfillableSchemaException");

    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        new Parts("org.querymark.dataset", VALUES)
                .assertOrder(List.of(
                        "rows",
                        "engine",
                        "values",
                        "constraint",
                        "domain",
                        "solver",
                        "generate",
                        "enlarge",
                        "mutant",
                        "counterexample",
                        "check",
                        "entry points"));
    }
}
