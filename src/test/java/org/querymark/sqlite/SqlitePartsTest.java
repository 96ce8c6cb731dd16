package org.querymark.sqlite;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.querymark.Parts;

class SqlitePartsTest {
    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        new Parts("org.querymark.sqlite", Set.of())
                .assertOrder(List.of("text", "reader", "worker", "sandbox", "repair", "entry points"));
    }
}
