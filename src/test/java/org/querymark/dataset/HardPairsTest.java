package org.querymark.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;

/** Pairs of queries that only many rows, or a rare value, tell apart; and pairs that nothing does. */
class HardPairsTest {
    private static final String CLINIC = """
            CREATE EXTENSION citext;
            CREATE TYPE reading AS (low integer, high integer, taken text);
            CREATE TABLE ward (code char(2) PRIMARY KEY, name text NOT NULL, floor smallint);
            CREATE TABLE doctor (id integer PRIMARY KEY, name varchar(30) NOT NULL, ward char(2) REFERENCES ward, fee numeric(7,2) NOT NULL CHECK (fee >= 0));
            CREATE TABLE patient (id integer PRIMARY KEY, name text NOT NULL, born date, town text, phone text, login citext);
            CREATE TABLE visit (id integer PRIMARY KEY, patient integer NOT NULL REFERENCES patient, doctor integer NOT NULL REFERENCES doctor,
                came timestamp NOT NULL, kind text NOT NULL CHECK (kind IN ('first', 'again', 'urgent')), paid boolean, minutes integer, note text);
            CREATE TABLE scan (id integer PRIMARY KEY, bytes bigint, dose numeric, ratio double precision, made timestamptz, took interval,
                organs text[], result jsonb, host inet, bed tsrange, ages int4range, pressure reading);
            CREATE TABLE pack (id integer PRIMARY KEY, strips integer NOT NULL, pills integer NOT NULL, total integer GENERATED ALWAYS AS (strips * pills) STORED);
            CREATE TABLE slot (id integer PRIMARY KEY, code text NOT NULL UNIQUE);
            CREATE TABLE booking (doctor integer REFERENCES doctor, slot integer REFERENCES slot, PRIMARY KEY (doctor, slot));
            CREATE TABLE click (visitor integer, page text, day date);
            CREATE TABLE referral (source integer NOT NULL, target integer NOT NULL);
            CREATE TABLE room (number integer, seats integer);
            CREATE TABLE theatre (lamps integer) INHERITS (room);
            CREATE FUNCTION rebate(fee numeric) RETURNS numeric LANGUAGE sql IMMUTABLE AS 'SELECT CASE WHEN fee = 7345 THEN 0 ELSE fee END';
            """;
    private static final String SAMPLE = """
            INSERT INTO ward VALUES ('A', 'Heart', 1), ('B', 'Skin', 2), ('C', 'Eyes', 3);
            INSERT INTO doctor VALUES (1, 'Quinn', 'A', 80), (2, 'Rossi', 'B', 120), (3, 'Sato', 'B', 200);
            INSERT INTO patient VALUES (1, 'Uma', '1990-04-05', 'Leeds', '1', 'u'), (2, 'Vik', '1985-08-09', 'York', '2', 'v'), (3, 'Wen', '2001-10-11', 'Hull', '3', 'w');
            INSERT INTO visit VALUES (1, 1, 1, '2022-03-04', 'first', true, 10, 'x'), (2, 2, 1, '2022-05-06', 'again', false, 20, 'y'), (3, 2, 3, '2022-07-08', 'first', true, 30, 'z');
            """;

    static List<Cases.Case> wrong() {
        return Cases.read("hard-wrong.sql");
    }

    static List<Cases.Case> right() {
        return Cases.read("hard-right.sql");
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void findsACounterexampleThatReplays(Cases.Case pair) {
        Installation clinic = TestSandbox.install(CLINIC, SAMPLE);
        String model = pair.queries().get(0);
        String answer = pair.queries().get(1);

        Dataset found = Cases.search(clinic, model).find(answer).orElseThrow().rows();

        assertThat(clinic.database(found).judge(model, answer, false).difference())
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("right")
    void findsNothingAgainstARightAnswer(Cases.Case pair) {
        assertThat(Cases.search(
                                TestSandbox.install(CLINIC, SAMPLE),
                                pair.queries().get(0))
                        .find(pair.queries().get(1)))
                .isEmpty();
    }
}
