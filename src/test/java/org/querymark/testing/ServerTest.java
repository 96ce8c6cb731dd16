package org.querymark.testing;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A test that runs inside the application, where it can inject any bean. All tests share one database, which has the
 * demo course, so each makes the accounts and courses that it changes. Name the class {@code ...IT}.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class ServerTest {
    /** Arquillian adds its own libraries to this, and {@link TestServer} adds the application and the tests. */
    @Deployment
    public static WebArchive deployment() {
        return ShrinkWrap.create(WebArchive.class, "ROOT.war");
    }
}
