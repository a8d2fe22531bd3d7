package dev.dashboards.app.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs axe-core in both themes. */
final class Axe {
    private static final Path AXE = Path.of("../dashboards-adapter-http/src/main/web/node_modules/axe-core/axe.min.js");
    private static final List<String> COLOR_RULES = List.of("color-contrast", "link-in-text-block");
    private static final String SERIOUS_VIOLATIONS = """
            async (runOnly) => {
              const { violations } = await axe.run({ iframes: false, resultTypes: ['violations'], ...(runOnly && { runOnly }) });
              return violations
                .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
            }""";

    private Axe() {}

    /** The themes differ only in their colours, so the dark one is checked by the rules about those. */
    static List<String> seriousViolations(Tab tab, Locator whenShown) {
        List<String> violations = new ArrayList<>();
        whenShown.first().waitFor();
        tab.page
                .locator("[data-status=Loading]")
                .first()
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        if (!(boolean) tab.page.evaluate("'axe' in window")) {
            tab.page.evaluate(axe());
        }
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            ((List<?>) tab.page.evaluate(SERIOUS_VIOLATIONS, scheme == ColorScheme.DARK ? COLOR_RULES : null))
                    .forEach(violation -> violations.add(scheme + " " + whenShown + ": " + violation));
        }
        return violations;
    }

    private static String axe() {
        try {
            return Files.readString(AXE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
