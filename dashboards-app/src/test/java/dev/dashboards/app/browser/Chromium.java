package dev.dashboards.app.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.dashboards.app.support.Scratch;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The installed Chromium, started once. */
final class Chromium {

    private static Browser browser;

    private Chromium() {}

    static synchronized Browser get() {
        if (browser == null) {
            Optional<Path> program =
                    Optional.ofNullable(System.getenv("CHROMIUM")).map(Path::of).or(Chromium::onPath);
            String missing = "Browser tests need Chromium: install it, or set CHROMIUM to its path.";
            if (program.isEmpty() && System.getenv("CI") == null) {
                System.err.println("SKIPPED. " + missing);
                assumeTrue(false, missing);
            }
            browser = Scratch.UNTIL_EXIT
                    .add(Playwright.create())
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program.orElseThrow(() -> new AssertionError(missing)))
                            .setArgs(List.of("--disable-quic")));
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        return browser;
    }

    private static Optional<Path> onPath() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
