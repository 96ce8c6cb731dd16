package org.querymark.exchange.grades;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.querymark.grading.Counterexample;

/**
 * What one counterexample of a statement is about.
 *
 * @param kind with {@code rows-left} its script loads the rows on which the answer then runs; with any other it is run
 *     after the answer
 */
public record ObservationJson(String kind, String table) {
    /** One for each counterexample; none for those of a query. */
    public static List<ObservationJson> of(List<Counterexample> counterexamples) {
        return counterexamples.stream()
                .map(Counterexample::observation)
                .filter(Objects::nonNull)
                .map(each -> new ObservationJson(
                        each.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        each.table().sql()))
                .toList();
    }
}
