package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.sandbox.Database;

/** Each paragraph of {@code spellings.sql} is one question, with one right answer on each line. */
class SpellingsTest {
    private static final Canonicalizer CANONICALIZER = new Canonicalizer(College.SCHEMA, ProofOptions.DEFAULT);
    private static final List<Database> DATABASES = College.databases(2, 5);

    static List<List<String>> questions() {
        return FixtureFiles.paragraphs("spellings.sql").stream()
                .map(text -> text.lines().skip(1).toList())
                .toList();
    }

    private static String key(String sql) {
        return CANONICALIZER.canonicalize(College.parse(sql)).key();
    }

    @ParameterizedTest
    @MethodSource("questions")
    void allSpellingsMeetInOneForm(List<String> spellings) {
        String form = key(spellings.get(0));

        assertThat(spellings).allSatisfy(spelling -> assertThat(key(spelling)).isEqualTo(form));
        assertThat(key(form)).as("the form of the form").isEqualTo(form);
        for (Database database : DATABASES) {
            assertThat(spellings)
                    .allSatisfy(spelling -> assertThat(College.difference(spelling, form, database, false))
                            .isEmpty());
        }
    }
}
