package org.querymark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The machine's own Chromium, started once. It fetches nothing and can reach no host but this one. */
final class Chromium {
    /** Held here, since a logger that nobody holds forgets its level. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;

    private Chromium() {}

    /** Skips the test if there is no browser, or fails it under CI. */
    static synchronized ChromeDriver shared() {
        if (driver == null) {
            Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<File> remote = onPath("chromedriver");
            if (browser.isEmpty() || remote.isEmpty()) {
                String message = "The browser tests need chromium and chromedriver on the PATH.";
                assertThat(System.getenv("CI")).withFailMessage(message).isNull();
                System.err.println("Skipped: " + message);
                Assumptions.abort(message);
            }
            driver = start(browser.orElseThrow(), remote.orElseThrow());
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeDriver start(File browser, File remote) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900",
                        "--lang=en-US",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "credentials_enable_service",
                        false,
                        "profile.password_manager_leak_detection",
                        false,
                        // Blocks third-party cookies.
                        "profile.cookie_controls_mode",
                        1));
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(remote).build(), options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
