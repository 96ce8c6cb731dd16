package org.querymark.mistake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DocumentedKindsTest {
    @Test
    void theManualListsEveryKindWithItsDefault() throws IOException {
        List<String> rows = new ArrayList<>();
        for (Severity family : Severity.values()) {
            Arrays.stream(MistakeKind.values())
                    .filter(kind -> kind.severity() == family)
                    .collect(Collectors.groupingBy(
                            MistakeKind::deduction,
                            TreeMap::new,
                            Collectors.mapping(kind -> "`" + kind.key() + "`", Collectors.joining(", "))))
                    .forEach((percent, keys) ->
                            rows.add("| " + family.label() + " | " + percent + "% | " + keys + " |"));
        }

        assertThat(Files.readAllLines(Path.of("docs", "marks.md")).stream()
                        .filter(line -> line.matches("\\|[^|]+\\| \\d+% \\| `.*")))
                .containsExactlyElementsOf(rows);
    }
}
