package org.querymark.web.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.querymark.sandbox.Rows;

class ExcerptTest {
    private static Rows numbers(IntStream numbers) {
        return new Rows(
                List.of("n"),
                numbers.mapToObj(number -> List.of(String.valueOf(number))).toList());
    }

    @Test
    void keepsTheEndsAndTheFlaggedRowsAndCountsTheRest() {
        List<Excerpt.Line> lines = Excerpt.brief(numbers(IntStream.range(0, 1000)), List.of(500), null)
                .lines();

        assertThat(lines).extracting(Excerpt.Line::position).containsExactly(0, 1, 2, 3, 500, 998, 999);
        assertThat(lines).extracting(Excerpt.Line::leftOut).containsExactly(0, 0, 0, 0, 496, 497, 0);
    }

    @Test
    void showsWhereTheOrderGoesWrong() {
        Rows swapped = numbers(IntStream.range(0, 100).map(number -> number == 40 ? 41 : number == 41 ? 40 : number));

        assertThat(Excerpt.brief(swapped, List.of(), numbers(IntStream.range(0, 100)))
                        .lines())
                .extracting(Excerpt.Line::position)
                .contains(40, 41);
    }

    @Test
    void leavesAShortTableWhole() {
        assertThat(Excerpt.brief(numbers(IntStream.range(0, 12)), List.of(), null)
                        .lines())
                .hasSize(12);
    }
}
