package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** From a blank dashboard to a saved one, on the demo's data. */
class EditorIT {

    private static final int MOST_TAB_STOPS = 60;

    private final Client ada = DemoServer.SHARED.admin("acme");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private Reply stored(Tab tab) {
        return ada.get("/dashboards/by-uid/" + tab.page.url().replaceFirst(".*/d/([^/]+).*", "$1"));
    }

    private static List<String> layoutOf(Reply dashboard) {
        return dashboard.each("/widgets", "titleLocalizationKey", "x", "y", "width", "height");
    }

    private static Locator handle(Tab tab, String title) {
        return tab.button("Move or resize " + title);
    }

    private static List<List<Long>> boxes(Stream<Locator> elements) {
        return elements.map(Locator::boundingBox)
                .map(box ->
                        Stream.of(box.x, box.width, box.height).map(Math::round).toList())
                .toList();
    }

    /** Drags by whole cells, from a point that is measured back from a widget's lower right corner. */
    private static void drag(Tab tab, String title, int inset, int columns, int rows) {
        handle(tab, title).hover();
        BoundingBox box = handle(tab, title).boundingBox();
        double x = box.x + box.width - inset;
        double y = box.y + box.height - inset;
        Mouse mouse = tab.page.mouse();
        mouse.move(x, y);
        mouse.down();
        mouse.move(x + columns * 116, y + rows * 96, new Mouse.MoveOptions().setSteps(12));
        mouse.up();
    }

    @Test
    void byPointer() {
        try (Tab tab = Tab.open(ada, "/", Tab.desktop())) {
            tab.button("New dashboard").click();
            tab.named(AriaRole.TEXTBOX, "Name").fill("By pointer");
            tab.answer("Create").click();

            tab.button("Add widget").click();
            tab.button("Figure").click();
            tab.choose("Data", "Orders");
            tab.choose("Measure", "Revenue");
            assertThat(tab.named(AriaRole.REGION, "Preview")).containsText("€");
            tab.answer("Add").click();

            tab.button("Add widget").click();
            tab.button("Chart").click();
            tab.choose("Data", "Orders");
            tab.choose("Group by", "Region");
            assertThat(tab.named(AriaRole.COMBOBOX, "Per")).hasCount(0);
            tab.choose("Measure", "Sum");
            assertThat(tab.named(AriaRole.COMBOBOX, "Column")).containsText("Amount");
            assertThat(tab.named(AriaRole.COMBOBOX, "Column")).not().containsText("City");
            tab.choose("Column", "Amount");
            assertThat(tab.named(AriaRole.REGION, "Preview")).containsText("Europe");
            tab.answer("Add").click();

            tab.button("Add widget").click();
            tab.button("Table").click();
            tab.named(AriaRole.TEXTBOX, "Title").fill("Rows");
            tab.named(AriaRole.CHECKBOX, "City").first().check();
            tab.named(AriaRole.CHECKBOX, "Date").first().check();
            tab.answer("Add").click();

            drag(tab, "Sum of amount by region", 40, 3, 0);
            drag(tab, "Revenue", 10, 3, 1);
            tab.button("Duplicate Rows").click();
            tab.button("Remove Revenue").click();
            tab.button("Undo").click();
            tab.button("Undo").click();
            tab.button("Redo").click();
            assertThat(handle(tab, "Rows")).hasCount(2);
            tab.button("Undo").click();

            tab.button("Settings").click();
            tab.choose("Default period", "Last 7 days");
            tab.choose("Time zone", "Asia/Tokyo");
            tab.answer("Apply").click();
            List<String> titles = List.of("Revenue", "Sum of amount by region", "Rows");
            tab.button("Save").click();
            tab.page.getByLabel("What changed?").fill("First draft");
            var arranged = boxes(titles.stream().map(title -> tab.page.getByLabel("Move or resize " + title)));
            tab.answer("Save").click();

            tab.button("History").waitFor();
            tab.page.reload();
            assertThat(tab.tile("Rows").locator("thead th")).hasText(new String[] {"City", "Date"});
            assertThat(boxes(titles.stream().map(tab::tile))).isEqualTo(arranged);
            Reply saved = stored(tab)
                    .has("/version", "2")
                    .has("/defaultPeriod", "'last_7d'")
                    .has("/timeZone", "'Asia/Tokyo'");
            assertThat(layoutOf(saved))
                    .containsExactly("Revenue=0=0=6=2", "Sum of amount by region=6=0=6=4", "Rows=0=2=6=5");
            tab.button("History").click();
            assertThat(tab.named(AriaRole.COMPLEMENTARY, "History")).containsText("First draft");
        }
    }

    /** Presses Tab until a control has the focus, so the test fails for one that the keyboard cannot reach. */
    private static Keyboard tabTo(Tab tab, Locator control) {
        control.waitFor();
        for (int i = 0;
                i < MOST_TAB_STOPS && !(boolean) control.evaluate("element => element.matches(':focus')");
                i++) {
            tab.page.keyboard().press("Tab");
        }
        assertThat(control).isFocused();
        return tab.page.keyboard();
    }

    private static void addByKeyboard(Tab tab, String kind, String title, String... selectsAndChoices) {
        tabTo(tab, tab.button("Add widget")).press("Enter");
        tabTo(tab, tab.button(kind)).press("Enter");
        tabTo(tab, tab.named(AriaRole.TEXTBOX, "Title")).type(title);
        for (int i = 0; i < selectsAndChoices.length; i += 2) {
            tabTo(tab, tab.named(AriaRole.COMBOBOX, selectsAndChoices[i])).type(selectsAndChoices[i + 1]);
        }
        tabTo(tab, tab.named(AriaRole.TEXTBOX, "Title")).press("Enter");
        assertThat(handle(tab, title)).isFocused();
    }

    @Test
    void byKeyboardAlone() {
        try (Tab tab = Tab.open(ada, "/", Tab.desktop())) {
            Keyboard keys = tabTo(tab, tab.button("New dashboard"));
            keys.press("Enter");
            assertThat(tab.named(AriaRole.TEXTBOX, "Name")).isFocused();
            keys.type("By keyboard\n");

            addByKeyboard(tab, "Figure", "Total", "Data", "Ord", "Measure", "Rev");
            addByKeyboard(tab, "Chart", "Regions", "Data", "Ord", "Group by", "Reg");
            List.of("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "Shift+ArrowUp")
                    .forEach(keys::press);
            assertThat(tab.page
                            .locator("dash-editor-grid")
                            .getByRole(AriaRole.STATUS)
                            .filter(new Locator.FilterOptions().setHasText("Column")))
                    .hasText("Column 7, row 1, 6 wide, 3 high.");
            addByKeyboard(tab, "Table", "Rows");
            List.of("ArrowUp", "Shift+ArrowLeft", "Delete").forEach(keys::press);
            assertThat(handle(tab, "Rows")).hasCount(0);
            List.of("Control+z", "Control+z", "Control+Shift+Z").forEach(keys::press);

            tabTo(tab, tab.button("Save")).press("Enter");
            assertThat(tab.page.getByLabel("What changed?")).isFocused();
            keys.press("Enter");
            assertThat(tab.button("Edit")).isFocused();
            assertThat(tab.tile("Total")).containsText("€");
            assertThat(layoutOf(stored(tab))).containsExactly("Rows=0=0=5=5", "Regions=6=0=6=3", "Total=0=5=3=1");
        }
    }
}
