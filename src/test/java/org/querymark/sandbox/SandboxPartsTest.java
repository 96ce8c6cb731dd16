package org.querymark.sandbox;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.querymark.Parts;

class SandboxPartsTest {
    private static final Set<String> VALUES = Set.of(
            "CompareOptions",
            "Dataset",
            "Difference",
            "InvalidDatasetException",
            "Limits",
            "OutOfTimeException",
            "Outcome",
            "Rows",
            "SandboxException",
            "Scratch",
            "ScriptException",
            "SqlError");

    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        new Parts("org.querymark.sandbox", VALUES)
                .assertOrder(List.of(
                        "values",
                        "text",
                        "result",
                        "postgres",
                        "wire",
                        "catalog",
                        "install",
                        "session",
                        "backend",
                        "entry points"));
    }
}
