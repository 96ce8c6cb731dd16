package org.querymark.canonical;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.canonical.facts.NullableValues;
import org.querymark.canonical.parts.CommonTables;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Grouping;
import org.querymark.parse.QueryParser;
import org.querymark.query.ColumnRef;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.With;
import org.querymark.schema.TestSchemas;
import org.querymark.support.Lists;

/** The parts that other packages use on queries as they were written. */
class SharedPartsTest {
    private static Query parse(String sql) {
        return QueryParser.parse(sql, TestSchemas.COLLEGE).query();
    }

    @Test
    void withTablesAreWrittenOutAtAnyDepth() {
        Query query = parse(
                "WITH a AS (SELECT id FROM student) SELECT (WITH b AS (SELECT id FROM a) SELECT max(id) FROM b) FROM a");
        assertThat(Trees.find(CommonTables.inlined(query), With.class)).isEmpty();
        assertThat(Trees.find(CommonTables.inlined(query), TableScan.class))
                .extracting(TableScan::id)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT name FROM student                                                | false
            SELECT email FROM student                                               | true
            SELECT coalesce(email, name) FROM student                               | false
            SELECT b.name FROM student a LEFT JOIN student b ON a.id < b.id         | true
            WITH n AS (SELECT count(*) AS c FROM student) SELECT c FROM n           | false
            """)
    void nullableValuesFollowJoinsAndWithTables(String sql, boolean nullable) {
        Query query = parse(sql);
        Select select = (Select) (query instanceof With with ? with.body() : query);
        assertThat(new NullableValues(query)
                        .mayBeNull(select.outputExpressions().get(0)))
                .isEqualTo(nullable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT name, count(*) FROM student GROUP BY id          | true
            SELECT id, count(*) FROM student GROUP BY name          | false
            SELECT id FROM student WHERE count(*) > 1               | false
            SELECT (SELECT max(count(*)) FROM student) FROM student | false
            """)
    void groupingIsCheckedInEveryBlock(String sql, boolean legal) {
        assertThat(Grouping.isLegalThroughout(parse(sql))).isEqualTo(legal);
    }

    @Test
    void aGroupCoversItsKeysAlone() {
        Select select = (Select) parse("SELECT upper(name), email FROM student GROUP BY name");
        assertThat(Lists.map(select.outputs(), output -> Grouping.covers(select, output)))
                .containsExactly(true, false);
    }

    @Test
    void columnsOfTwoTypesAreEqualOnlyOutsideProofs() {
        Select select = (Select) parse("SELECT n FROM student, (SELECT 1.0 AS n) t WHERE n = id");
        ColumnRef column = (ColumnRef) select.outputExpressions().get(0);
        assertThat(EqualityClasses.ofAnyType(select.where()).equalTo(column)).hasSize(2);
        assertThat(new EqualityClasses(select.where()).equalTo(column)).hasSize(1);
    }
}
