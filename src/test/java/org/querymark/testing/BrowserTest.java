package org.querymark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test that uses the application as a person does. It fails if a page's script does, or breaks its policy. */
@RunAsClient
public abstract class BrowserTest extends ServerTest {
    protected Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(Chromium.shared(), TestServer.address());
        browser.forgetLogin().forgetText();
    }

    @AfterEach
    void checkConsole() {
        if (browser != null) {
            assertThat(browser.consoleErrors())
                    .as("errors in the browser's console")
                    .isEmpty();
        }
    }
}
