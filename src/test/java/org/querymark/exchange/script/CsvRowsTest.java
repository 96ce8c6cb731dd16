package org.querymark.exchange.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.exchange.script.Scripts.load;
import static org.querymark.exchange.script.Scripts.read;
import static org.querymark.exchange.script.Scripts.refusal;
import static org.querymark.exchange.script.Scripts.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.sandbox.Installation;

class CsvRowsTest {
    private static final String TABLES = """
            CREATE TABLE dock (id int PRIMARY KEY);
            CREATE TABLE boat (id int PRIMARY KEY, boat_name text, built date, tons numeric, dock int REFERENCES dock);
            """;

    private static final String ROWS = """
            INSERT INTO boat (id, boat_name, built, tons, dock) VALUES
            ('1', 'Gull, "II"', '2001-03-04', '1.5', NULL),
            ('2', '', '2001-12-31', NULL, NULL);
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,boat_name,built,tons,dock\n1,\"Gull, \"\"II\"\"\",2001-03-04,1.5,\n2,\"\",2001-12-31,,",
                "Boats\n\nID;Boat Name;Built;Tons;Dock;\r\n1,0;\"Gull, \"\"II\"\"\";04.03.2001;1,5;NULL;\r\n2;\"\";31.12.2001;\"\";;\r\n;;;;;",
                "1\t\"Gull, \"\"II\"\"\"\t03/04/2001\t1.5\t\\N\n2\t\"\"\t12/31/2001\tNA\t\n"
            })
    void readsRowsHoweverTheyWereSaved(String csv) {
        assertThat(read("Boat.csv", csv, "tables.sql", TABLES).rows()).isEqualTo(ROWS);
    }

    @Test
    void findsTheTableByItsColumnsAndLoadsChildrenBeforeParents() {
        SqlScript script = read("t.sql", TABLES, "export-1.csv", "dock,id\n5,1", "dock.csv", "id\n5");

        try (Installation installed = load(script).result()) {
            assertThat(rows(installed, "SELECT id, dock FROM boat")).containsExactly("1|5");
        }
        assertThat(script.notes())
                .containsExactly("export-1.csv, line 1: by these columns, the rows went into the table boat.");
    }

    @Test
    void readsTheFilesThatAScriptNames() {
        SqlScript script = read(
                "all.sql", "\\i db/tables.sql\n\\copy dock FROM 'C:/data/berths.csv' WITH CSV HEADER\n",
                "tables.sql", TABLES,
                "berths.csv", "no\n4\n");

        assertThat(script.rows()).isEqualToIgnoringNewLines("INSERT INTO dock VALUES('4');");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            id,built    | 1,2001-01-01 | 2,01/02/2003 | `01/02/2003` in the column built could be more than one date
            id;tons     | 1;2,5        | 2;1.200      | `1.200` in the column tons may have a mark for thousands
            id,tons     | 1,2          | 2,1,200      | this row has 3 cells, for 2 columns
            id,tons     | 1,2          | 2,heavy      | invalid input syntax for type numeric
            id,tons     | 1,2          | 1,3          | duplicate key
            id,dock     | 1,           | 2,9          | insert or update on table "boat" violates foreign key
            """)
    void namesTheLineOfABadRow(String header, String good, String bad, String cause) {
        assertThat(refusal(
                        "t.sql", TABLES, "boat.csv", header + "\n" + good + "\n\n" + bad + "\n3" + good.substring(1)))
                .startsWith("boat.csv, line 4: " + cause);
    }

    @Test
    void refusesRowsForNoTable() {
        assertThat(refusal("t.sql", TABLES, "crew.csv", "id\n1"))
                .isEqualTo("crew.csv: name this file after its table. The tables are dock, boat.");
    }
}
