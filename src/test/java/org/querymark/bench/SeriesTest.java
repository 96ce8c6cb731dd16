package org.querymark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void percentilesAreValuesThatWereMeasured() {
        Series series = new Series();
        IntStream.rangeClosed(1, 200).forEach(value -> series.add(201 - value));

        assertThat(series.summary("ms", 95, 99))
                .isEqualTo("median 100 ms, 95th percentile 190, 99th percentile 198, worst 200 (200 measured)");
    }

    @Test
    void anEmptySeriesSaysSo() {
        assertThat(new Series().summary("ms", 99)).isEqualTo("nothing to measure");
    }
}
