package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.DISTANCE;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.onTab;
import static dev.dashboards.app.browser.Trips.widget;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TakingAwayIT {
    private static final String SLICES = widget(
            "Chart",
            "Slices",
            "{'chartType': 'Pie', 'groupBy': 'Mode', 'colors': {'Bus': '#ff0000', 'Tram': '#0000ff'}}");

    private final Client ada = Trips.SERVER.newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    /** The XML of a workbook's sheets. */
    private static List<String> sheets(Download workbook) throws IOException {
        Assertions.assertThat(workbook.suggestedFilename()).endsWith(".xlsx");
        List<String> sheets = new ArrayList<>();
        try (var zip = new ZipFile(workbook.path().toFile())) {
            for (int number = 1; zip.getEntry("xl/worksheets/sheet" + number + ".xml") != null; number++) {
                sheets.add(new String(
                        zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + number + ".xml"))
                                .readAllBytes(),
                        UTF_8));
            }
        }
        return sheets;
    }

    @Test
    void aWidgetItsRowsAndTheWholeDashboardBecomeWorkbooks() throws IOException {
        String tabs = "'tabs': [{'name': 'one', 'title': 'One'}, {'name': 'two', 'title': 'Two'}]";
        String page = DemoServer.pageOf(ada, Trips.dashboard(ada, "Trips", tabs, TOTAL, onTab("two", SLICES)));
        Pattern figure = Pattern.compile("<v>" + Trips.distance("city = 'Linz'").replace(",", "") + "(\\.0)?</v>");
        try (Tab tab = Tab.open(ada, page + "?f.City.eq=Linz", Tab.desktop())) {
            assertTotal(tab, "city = 'Linz'");
            Assertions.assertThat(sheets(tab.download(tab.tile("Total"), "Download Excel"))
                            .get(0))
                    .containsPattern(figure);

            tab.button("Export").press("Enter");
            List<String> all = sheets(tab.page.waitForDownload(() -> tab.press("Enter")));
            Assertions.assertThat(all).hasSize(2);
            Assertions.assertThat(all.get(0)).containsPattern(figure);

            tab.page.locator("[data-kpi-value] button").click();
            String rows = sheets(tab.page.waitForDownload(tab.answer("Download Excel")::click))
                    .get(0);
            Assertions.assertThat(Trips.DATABASE.select("select count(*) + 1 from trips where city = 'Linz'"))
                    .containsExactly(String.valueOf(rows.split("<row ", -1).length - 1));
        }
    }

    @Test
    void aChartBecomesAnOpaquePictureEvenBehindAPublicLink() throws IOException {
        try (Tab tab = Trips.visit(Link.to(ada, Trips.dashboard(ada, "Trips", "", SLICES), ""), "")) {
            assertThat(tab.tile("Slices").locator(".legend")).isVisible();
            Tab.button(tab.tile("Slices"), "Download").press("Enter");
            assertAccessible(tab, tab.item("Download PNG"));
            Download download = tab.page.waitForDownload(() -> tab.press("End", "Enter"));
            Assertions.assertThat(download.suggestedFilename()).isEqualTo("Slices.png");

            BufferedImage image = ImageIO.read(download.path().toFile());
            Map<Integer, Long> pixels = Arrays.stream(
                            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                    .boxed()
                    .collect(Collectors.groupingBy(color -> color, Collectors.counting()));
            Assertions.assertThat(pixels.keySet()).allMatch(color -> color >>> 24 == 0xff);
            // Two trips in three go by tram.
            Assertions.assertThat((double) pixels.get(0xff0000ff) / pixels.get(0xffff0000))
                    .isBetween(1.9, 2.1);
        }
    }

    @Test
    void aPrintHasAllOfAWideTableAndWhatWasNeverScrolledTo() {
        String wide = widget(
                "Pivot",
                "Wide",
                "{'rowFields': ['Km'], 'columnFields': ['Day:Month'], 'measures': [" + DISTANCE + "]}");
        String spacer = widget("Text", "Spacer", "{'content': 'Far apart'}", "'width': 12", "'height': 24");
        try (Tab tab = Trips.open(
                ada,
                "",
                TOTAL,
                spacer,
                wide,
                widget("Chart", "Boxes", "{'chartType': 'Treemap', 'groupBy': 'City'}"))) {
            assertTotal(tab, "true");
            assertThat(tab.page.locator("dash-chart")).hasCount(0);
            tab.page.evaluate(
                    "() => { print = () => { dispatchEvent(new Event('beforeprint')); window.printed = true } }");
            tab.button("Export").click();
            tab.item("Print").click();
            tab.page.waitForFunction("() => window.printed");
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

            assertThat(tab.tile("Boxes").locator("svg text")).containsText(new String[] {"Graz"});
            Locator last = tab.tile("Wide").locator("td").last();
            assertThat(last).hasText(Trips.distance("km = 10 and day >= '2025-12-01'"));
            BoundingBox cell = last.boundingBox();
            BoundingBox tile = tab.tile("Wide").boundingBox();
            Assertions.assertThat(cell.x + cell.width).isLessThanOrEqualTo(tile.x + tile.width);
            Assertions.assertThat(cell.y + cell.height).isLessThanOrEqualTo(tile.y + tile.height);
        }
    }
}
