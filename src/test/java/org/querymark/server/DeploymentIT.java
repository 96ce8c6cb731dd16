package org.querymark.server;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.Test;
import org.querymark.course.account.Caller;
import org.querymark.testing.ServerTest;
import org.querymark.testing.TestServer;

/** What the application finds around itself. */
class DeploymentIT extends ServerTest {
    @Inject
    private Caller caller;

    @Test
    @RunAsClient
    void theRecordsAreDurableAndNotHeldAsSuperuser() throws SQLException {
        try (Connection connection = TestServer.server().records().connect();
                Statement statement = connection.createStatement();
                ResultSet settings = statement.executeQuery(
                        "SELECT current_setting('fsync'), current_setting('synchronous_commit'), current_setting('is_superuser')")) {
            assertThat(settings.next()).isTrue();
            assertThat(List.of(settings.getString(1), settings.getString(2), settings.getString(3)))
                    .containsExactly("on", "on", "off");
        }
    }

    @Test
    void aRequestWithoutALoginIsNobody() {
        assertThat(caller.current()).isEmpty();
    }
}
