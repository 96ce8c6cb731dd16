package org.querymark.repair;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.querymark.Parts;

class RepairPartsTest {
    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        new Parts("org.querymark.repair", Set.of())
                .assertOrder(List.of(
                        "text",
                        "core",
                        "search",
                        "rules.words",
                        "rules.clauses",
                        "rules.dialects",
                        "rules.names",
                        "rules.grouping",
                        "rules.types",
                        "entry points"));
    }
}
