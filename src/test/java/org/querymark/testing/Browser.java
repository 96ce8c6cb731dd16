package org.querymark.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.querymark.course.demo.DemoLogin;

/** Uses pages by the words on them. Each step waits for what it needs, and for the page to come to rest. */
public final class Browser {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("querymark.test.patience", 60));
    private static final String AT_REST = """
            return document.readyState === 'complete' && !window.leaving && (window.PrimeFaces?.ajax.Queue.isEmpty() ?? true)
                && [...document.querySelectorAll('textarea.sql-editor')].every(area => area.editor)""";
    private static final String FIELD = """
            const label = [...document.querySelectorAll('label')]
                .find(each => each.checkVisibility() && each.innerText.trim().startsWith(arguments[0]));
            return label?.control ?? document.querySelector(`[aria-label="${arguments[0]}"]`)""";
    /** An open dialog comes first, and whole words before a beginning. */
    private static final String CONTROL = """
            const scope = [...document.querySelectorAll('.ui-dialog')].findLast(each => each.checkVisibility())
                ?? [...document.querySelectorAll(arguments[1])].find(each => each.innerText.includes(arguments[2]));
            const all = [...scope.querySelectorAll('a, button, summary, input[type=submit]')]
                .filter(each => each.checkVisibility() && !each.disabled);
            const words = each => (each.ariaLabel || each.value || each.innerText).trim();
            return all.find(each => words(each) === arguments[0]) ?? all.find(each => words(each).startsWith(arguments[0]))""";

    private final ChromeDriver driver;
    private final URI server;

    Browser(ChromeDriver driver, URI server) {
        this.driver = driver;
        this.server = server;
    }

    /** For whatever the steps here do not cover. */
    public ChromeDriver driver() {
        return driver;
    }

    /** Opens a path on the server, or a whole link. */
    public Browser open(String address) {
        driver.get(server.resolve(address).toString());
        return rest();
    }

    public Browser reload() {
        driver.navigate().refresh();
        return rest();
    }

    /** The path and query of the page. */
    public String address() {
        return (String) driver.executeScript("return location.pathname + location.search");
    }

    public Browser forgetLogin() {
        driver.manage().deleteAllCookies();
        return this;
    }

    public Browser logIn(String username, String password) {
        return forgetLogin()
                .open("/login")
                .fill("Username", username)
                .fill("Password", password)
                .press("Log in")
                .see("Your courses");
    }

    /** Logs in to one of the demo's accounts. */
    public Browser logIn(String username) {
        return logIn(username, DemoLogin.ALL.get(0).password());
    }

    /** Presses the button, link or summary with these words. */
    public Browser press(String words) {
        return pressIn("body", "", words);
    }

    /** Presses it in the first element that a CSS selector finds and that shows the given text. */
    public Browser pressIn(String selector, String showing, String words) {
        await("a button or link '" + words + "'", () -> {
            WebElement control = (WebElement) driver.executeScript(CONTROL, words, selector, showing);
            if (control != null) {
                driver.executeScript("""
                        arguments[0].scrollIntoView({block: 'center'});
                        navigation.onnavigate = event => {
                            window.leaving = !event.destination.sameDocument && !event.downloadRequest
                                && setTimeout(() => window.leaving = false, 3000);
                        }""", control);
                control.click();
            }
            return control != null;
        });
        return rest();
    }

    /** The input with this label. */
    public WebElement field(String label) {
        return await("a field '" + label + "'", () -> (WebElement) driver.executeScript(FIELD, label));
    }

    /** Replaces the text of a field or an SQL editor, picks an option of a list, or gives a file input its path. */
    public Browser fill(String label, String text) {
        WebElement field = field(label);
        String type = String.valueOf(field.getDomProperty("type"));
        if (field.getTagName().equals("select")) {
            new Select(field).selectByVisibleText(text);
        } else if (type.equals("file")) {
            field.sendKeys(text);
        } else if (type.equals("textarea") || type.startsWith("date")) {
            driver.executeScript(
                    "window.Querymark ? Querymark.setField(...arguments) : arguments[0].value = arguments[1]",
                    field,
                    text);
        } else {
            field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        }
        return rest();
    }

    /** Waits until the page shows these words. */
    public Browser see(String words) {
        await("the words '" + words + "'", () -> text().contains(words));
        return this;
    }

    public String text() {
        return driver.findElement(By.tagName("body")).getText();
    }

    /** The text of each element that a CSS selector finds. */
    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Waits for a value other than null and false. On failure it leaves a screenshot in target/. */
    public <T> T await(String what, Supplier<T> attempt) {
        try {
            return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                    .ignoring(WebDriverException.class)
                    .until(unused -> attempt.get());
        } catch (TimeoutException late) {
            try {
                Files.write(Path.of("target", "browser-failure.png"), driver.getScreenshotAs(OutputType.BYTES));
            } catch (IOException unwritten) {
                late.addSuppressed(unwritten);
            }
            throw new AssertionError("Waited in vain for " + what + " at " + address() + ":\n" + text(), late);
        }
    }

    /** With the property {@code querymark.test.shots}, saves the page there as a desktop and a phone show it. */
    public Browser shoot(String name) {
        String folder = System.getProperty("querymark.test.shots");
        if (folder != null) {
            save(Path.of(folder, name + "-wide.png"));
            onPhone(() -> save(Path.of(folder, name + "-narrow.png")));
        }
        return this;
    }

    /** Does the steps in a window of a phone's size. */
    public void onPhone(Runnable steps) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 760, "deviceScaleFactor", 1, "mobile", false));
        try {
            steps.run();
        } finally {
            driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    private void save(Path file) {
        driver.executeAsyncScript("setTimeout(arguments[0], 400)");
        try {
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Does the steps without a network. */
    public Browser offline(Runnable steps) {
        setOffline(true);
        try {
            steps.run();
        } finally {
            setOffline(false);
        }
        return this;
    }

    private void setOffline(boolean offline) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    /** The next request reaches the server, but the page gets nothing that it can read. */
    public Browser loseNextAnswer() {
        driver.executeScript("""
                const converters = jQuery.ajaxSettings.converters, parse = converters['text xml'];
                converters['text xml'] = () => { converters['text xml'] = parse; throw new Error('lost'); }""");
        return this;
    }

    /** Does the steps in a second tab, and comes back to the first as it was left. */
    public Browser inOtherTab(String address, Runnable steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            open(address);
            steps.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
        return this;
    }

    /** Presses keys in a field, or at the end of an SQL editor. */
    public Browser type(String label, CharSequence... keys) {
        driver.executeScript(
                "const [field] = arguments; (field.editor ?? field).focus(); field.editor?.execCommand('goDocEnd')",
                field(label));
        new Actions(driver).sendKeys(keys).perform();
        return rest();
    }

    public String value(String label) {
        return field(label).getDomProperty("value");
    }

    /** The id of the element that has the focus. */
    public String focused() {
        return (String) driver.executeScript("return document.activeElement.id");
    }

    /** Drops what the browser has kept of unsaved text. */
    void forgetText() {
        driver.executeScript("if (location.protocol === 'http:') { localStorage.clear(); sessionStorage.clear(); }");
    }

    /** Waits until no request is under way. */
    public Browser rest() {
        await("the page to come to rest", () -> driver.executeScript(AT_REST));
        return this;
    }

    /** Apart from refusals, which a browser also reports there. */
    List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(
                        message -> !message.matches(
                                "(?s)(?!\\S*/(static|webjars)/).*(status of 4\\d\\d|Request return with error|ERR_INTERNET_DISCONNECTED).*"))
                .toList();
    }
}
