package org.querymark.course.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
    @ParameterizedTest
    @CsvSource({
        "2027-10-30T10:00:00Z, 0, 10.00",
        "2027-10-30T10:00:01Z, 1, 7.00",
        // The clocks went back, so the first late day has 25 hours.
        "2027-10-31T11:00:00Z, 1, 7.00",
        "2027-10-31T11:00:01Z, 2, 4.00",
        "2028-10-30T11:00:00Z, 366, 0.00"
    })
    void eachLateDayTakesItsShareUntilNothingIsLeft(Instant submitted, long days, BigDecimal marks) {
        Terms terms = new Terms(
                null,
                Instant.parse("2027-10-30T10:00:00Z"),
                null,
                ZoneId.of("Europe/Berlin"),
                null,
                BigDecimal.valueOf(30),
                null);

        assertThat(terms.daysLate(submitted)).isEqualTo(days);
        assertThat(terms.afterPenalty(BigDecimal.TEN, submitted)).isEqualTo(marks);
    }
}
