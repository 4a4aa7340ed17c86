package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The system's Chromium, headless, on local files only. Without it a test is skipped, but fails in CI. */
record Browser(ChromeDriver driver, Path folder) {
    static Browser start(Path folder) {
        Optional<File> program = find("chromium").or(() -> find("chromium-browser"));
        Optional<File> driver = find("chromedriver");
        boolean isInstalled = program.isPresent() && driver.isPresent();
        if (System.getenv("CI") != null) {
            assertThat(isInstalled)
                    .as("chromium and chromedriver are on the PATH")
                    .isTrue();
        }
        assumeTrue(isInstalled, "Install chromium and chromedriver to open the reports.");
        LoggingPreferences logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(program.orElseThrow())
                .addArguments("--headless=new", "--disable-gpu", "--disable-dev-shm-usage")
                .addArguments("--no-sandbox") // Chromium refuses to start as root with one, and CI runs as root
                .addArguments("--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND");
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow())
                .build();
        return new Browser(new ChromeDriver(service, options), folder);
    }

    private static Optional<File> find(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> new File(place, name))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(String html, int width) throws IOException {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        driver.get(Files.writeString(Files.createTempFile(folder, "report", ".html"), html)
                .toUri()
                .toString());
    }

    /** What was logged since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    Object evaluate(String expression) {
        return driver.executeScript("const all = query => [...document.querySelectorAll(query)]; return " + expression);
    }

    WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }
}
