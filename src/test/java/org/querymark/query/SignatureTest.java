package org.querymark.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;
import org.querymark.sandbox.postgres.PostgresServer;
import org.querymark.schema.SqlType;
import org.querymark.schema.TestSchemas;
import org.querymark.support.Lists;

/** What proofs assume of built-in functions, held against PostgreSQL itself. */
class SignatureTest {
    private static final Database EMPTY =
            TestSandbox.install(TestSchemas.COLLEGE_DDL).database(Dataset.EMPTY);
    private static final List<SqlType> TYPES =
            Lists.map(List.of("int", "int8", "numeric", "real", "text", "bpchar", "date", "timestamp"), SqlType::named);

    /** Each function with NULLs of each listed overload's types, and of all that the table converts to them. */
    private static List<FunctionCall> calls() {
        List<List<SqlType>> mixes = new ArrayList<>();
        TYPES.forEach(first -> {
            mixes.add(List.of(first));
            TYPES.forEach(second -> mixes.add(List.of(first, second)));
        });
        List<FunctionCall> calls = new ArrayList<>();
        for (String name : new TreeSet<>(Signature.names())) {
            for (List<SqlType> types : Lists.concat(mixes, Lists.map(Signature.named(name), Signature::parameters))) {
                List<Expression> nulls = Lists.map(types, type -> new Cast(Literal.NULL, type));
                if (!types.contains(SqlType.UNDETERMINED)
                        && Signature.of(name, nulls).isPresent()) {
                    calls.add(new FunctionCall(name, nulls));
                }
            }
        }
        return calls;
    }

    @Test
    void aCallHasTheTypeOfItsSignatureAndIsNullIfThatIsStrict() {
        List<FunctionCall> calls = calls();
        List<Outcome> outcomes = EMPTY.run(Lists.map(
                calls,
                call -> "SELECT pg_typeof(%1$s)::text, (%1$s IS NULL)::text"
                        .formatted(SqlPrinter.within(call).part(call))));
        int accepted = 0;

        for (int i = 0; i < calls.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Result result) {
                FunctionCall call = calls.get(i);
                List<@Nullable String> row = result.rows().values().get(0);
                assertThat(call.type()).as("the type of %s", call).isEqualTo(SqlType.named(String.valueOf(row.get(0))));
                assertThat(!Functions.isStrict(call) || "true".equals(row.get(1)))
                        .as("%s is NULL", call)
                        .isTrue();
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(calls.size() / 2);
    }

    /** The sandbox hides the catalog of functions, so this takes a server of its own. */
    @Test
    void theCatalogAgreesOnWhatIsVolatileGivesRowsOrIsStrict() throws IOException, SQLException {
        List<String> doubtful = new ArrayList<>();
        try (PostgresServer server = PostgresServer.temporary();
                Connection connection = server.superuser().connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("""
                        SELECT proname, bool_or(provolatile = 'v' OR proretset) AS varies, bool_and(proisstrict) AS strict
                        FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace AND prokind = 'f' GROUP BY proname""")) {
            int checked = 0;
            while (row.next()) {
                String name = row.getString("proname");
                checked += Functions.isPlainScalar(name) ? 1 : 0;
                if ((row.getBoolean("varies") && Functions.isPlainScalar(name))
                        || (!row.getBoolean("strict")
                                && Signature.named(name).stream().anyMatch(Signature::strict))) {
                    doubtful.add(name);
                }
            }
            assertThat(checked).isGreaterThan(Signature.names().size());
        }

        assertThat(doubtful).isEmpty();
    }
}
