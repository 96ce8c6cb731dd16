package org.querymark.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.querymark.exchange.Notes;

/** A program that was compiled against the release must still link. {@link Signatures#main} printed the list. */
class ReleasedTypesTest {
    @Test
    void everyReleasedTypeKeepsItsPlaceAndItsMembers() {
        List<String> released =
                Released.file("types.txt").text(new Notes()).lines().toList();
        List<String> gone = new ArrayList<>();
        String type = "";
        Set<String> facts = Set.of();
        for (String line : released) {
            if (!line.startsWith(" ")) {
                type = line;
                facts = factsOf(type);
            } else if (!facts.contains(line.strip())) {
                gone.add(type + ": " + line.strip());
            }
        }

        assertThat(released).contains("org.querymark.grading.Grader");
        assertThat(gone).isEmpty();
    }

    private static Set<String> factsOf(String name) {
        try {
            Class<?> type = Signatures.load(name);
            return Signatures.isPublic(type) ? Signatures.of(type) : Set.of();
        } catch (ClassNotFoundException e) {
            return Set.of();
        }
    }
}
