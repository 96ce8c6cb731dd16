package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.schema.Routine;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.TableName;

class CatalogRoutinesTest {
    private static final Schema SCHEMA = TestSandbox.install("""
            CREATE EXTENSION citext;
            CREATE DOMAIN score AS bigint;
            CREATE TABLE pet (id int, name text, nick citext);
            CREATE TABLE breed (name text COLLATE "POSIX");
            CREATE FUNCTION length(a int, b int DEFAULT 0) RETURNS int LANGUAGE sql AS 'SELECT a + b';
            CREATE FUNCTION reverse(s score) RETURNS int LANGUAGE sql AS 'SELECT 1';
            CREATE FUNCTION md5(anyelement) RETURNS int LANGUAGE sql AS 'SELECT 1';
            CREATE FUNCTION sign(VARIADIC int[]) RETURNS int LANGUAGE sql AS 'SELECT 1';
            CREATE AGGREGATE product(int) (SFUNC = int4mul, STYPE = int);
            CREATE SCHEMA elsewhere;
            CREATE FUNCTION elsewhere.lower(text) RETURNS text LANGUAGE sql AS 'SELECT upper($1)';
            """).schema();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length  | integer                  | FUNCTION
            length  | smallint,integer         | FUNCTION
            length  | text                     |
            length  | integer,integer,integer  |
            reverse | integer                  | FUNCTION
            reverse | numeric                  |
            md5     | date                     | FUNCTION
            sign    | integer,integer,integer  | FUNCTION
            product | integer                  | AGGREGATE
            max     | citext                   | AGGREGATE
            max     | text                     |
            =       | citext,citext            | OPERATOR
            =       | text,text                |
            lower   | text                     |
            """)
    void aCallMayMeanTheSchemasOwnRoutineIfItsArgumentsFit(String name, String types, Routine.@Nullable Kind kind) {
        List<SqlType> arguments =
                Stream.of(types.split(",")).map(SqlType::named).toList();
        assertThat(SCHEMA.routine(name, arguments).map(Routine::kind)).isEqualTo(Optional.ofNullable(kind));
    }

    @Test
    void aTableWithACollationOfItsOwnIsListed() {
        assertThat(SCHEMA.collated()).containsExactly(TableName.of("breed"));
    }
}
