package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EditorTabsIT {

    private final Client ada = TestServer.shop().newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static String note(String title, String tab) {
        return Client.widget(
                "Text",
                "{'content': 'Words'}",
                "'width': 6, 'titleLocalizationKey': '%s', 'tab': %s".formatted(title, tab));
    }

    private String withoutTabs() {
        String dashboard = ada.blank("Notes");
        ada.put(
                        dashboard + "/content",
                        "{'name': 'Notes', 'widgets': [%s, %s]}".formatted(note("Left", "null"), note("Right", "null")))
                .expect(200);
        return dashboard;
    }

    private String withTwoTabs() {
        String dashboard = ada.blank("Notes");
        ada.put(dashboard + "/content", """
                {'name': 'Notes', 'tabs': [{'name': 'sales', 'title': 'Sales'}, {'name': 'costs', 'title': 'Costs'}],
                 'widgets': [%s, %s, %s]}""".formatted(
                                note("Orders", "null"), note("Rent", "'costs'"), note("Wages", "'costs'")))
                .expect(200);
        return dashboard;
    }

    private Tab edit(String dashboard, String query) {
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard) + query + "#edit", Tab.desktop());
    }

    private static void name(Tab tab, String title) {
        tab.named(AriaRole.TEXTBOX, "Name").fill(title);
        tab.page.keyboard().press("Enter");
    }

    private static void moveWidget(Tab tab, String title, String to) {
        tab.button("Move " + title + " to another tab").click();
        tab.named(AriaRole.MENUITEM, to).click();
    }

    private static void save(Tab tab) {
        tab.button("Save").click();
        tab.answer("Save").click();
    }

    private static void assertTabs(Tab tab, String shown, String... titles) {
        assertThat(tab.page.getByRole(AriaRole.TAB)).hasText(titles);
        assertThat(tab.named(AriaRole.TAB, shown)).hasAttribute("aria-selected", "true");
    }

    /** Each tab's title, and then each widget with its tab and column. */
    private static List<String> onceSaved(Tab tab, Client client, String dashboard) {
        tab.button("History").waitFor();
        Reply saved = client.get(dashboard + "?allTabs=true");
        return Stream.concat(
                        saved.each("/tabs", "title").stream(),
                        saved.each("/widgets", "titleLocalizationKey", "tab", "placement/x").stream()
                                .sorted())
                .toList();
    }

    @Test
    void aDashboardIsSplitIntoTabsByMouse() {
        String dashboard = withoutTabs();
        try (Tab tab = edit(dashboard, "")) {
            for (String title : List.of("Spare", "<b>Costs</b>")) {
                tab.button("Add tab").click();
                name(tab, title);
            }
            assertThat(tab.page.getByText("This tab has no widgets")).isVisible();
            tab.named(AriaRole.TAB, "Overview").dblclick();
            name(tab, "Sales");
            tab.button("Move Right to another tab").click();
            assertThat(Axe.seriousViolations(tab, tab.named(AriaRole.MENUITEM, "Spare")))
                    .isEmpty();
            tab.named(AriaRole.MENUITEM, "<b>Costs</b>").click();
            assertThat(tab.page.getByText("“Right” is now on the tab “<b>Costs</b>”."))
                    .isVisible();

            tab.button("Move tab right").click();
            assertTabs(tab, "Sales", "Spare", "Sales", "<b>Costs</b>");
            tab.named(AriaRole.TAB, "Spare").click();
            tab.button("Delete tab").click();
            tab.named(AriaRole.TAB, "<b>Costs</b>").dragTo(tab.named(AriaRole.TAB, "Sales"));
            assertTabs(tab, "<b>Costs</b>", "<b>Costs</b>", "Sales");

            tab.named(AriaRole.TAB, "Sales").click();
            save(tab);
            assertThat(onceSaved(tab, ada, dashboard))
                    .containsExactly("<b>Costs</b>", "Sales", "Left=main=0", "Right=b-costs-b=0");
            assertTabs(tab, "Sales", "<b>Costs</b>", "Sales");
        }
    }

    @Test
    void theKeyboardDoesTheSameAndUndoShowsWhatItBringsBack() {
        String dashboard = withTwoTabs();
        try (Tab tab = edit(dashboard, "?view=costs")) {
            Keyboard keyboard = tab.page.keyboard();
            tab.button("Move Rent to another tab").press("Enter");

            keyboard.press("Enter");
            assertThat(tab.button("Move or resize Wages")).isFocused();

            tab.button("Add tab").press("Enter");
            name(tab, "Plan");
            assertThat(tab.named(AriaRole.TAB, "Plan")).isFocused();
            keyboard.press("Shift+ArrowLeft");
            keyboard.press("F2");
            assertThat(tab.named(AriaRole.TEXTBOX, "Name")).isFocused();
            keyboard.type("Budget\n");
            keyboard.press("ArrowRight");
            keyboard.press("Delete");
            assertThat(tab.page.getByRole(AriaRole.ALERTDIALOG)).containsText("It has 1 widget,");
            keyboard.press("Escape");
            assertTabs(tab, "Costs", "Sales", "Budget", "Costs");
            keyboard.press("Delete");
            tab.answer("Delete").press("Enter");
            assertThat(tab.named(AriaRole.TAB, "Budget")).isFocused();

            keyboard.press("Control+z");
            assertThat(tab.button("Move or resize Wages")).isVisible();
            keyboard.press("Control+y");
            assertTabs(tab, "Budget", "Sales", "Budget");
            save(tab);
            assertThat(onceSaved(tab, ada, dashboard))
                    .containsExactly("Sales", "Budget", "Orders=sales=0", "Rent=sales=6");
        }
    }

    @Test
    void tabsOutliveAReloadAndSomeoneElsesSave() {
        String dashboard = withTwoTabs();
        try (Tab tab = edit(dashboard, "")) {
            tab.button("Add tab").click();
            name(tab, "Plan");
            tab.named(AriaRole.TAB, "Sales").click();
            moveWidget(tab, "Orders", "Costs");
            tab.named(AriaRole.TAB, "Costs").click();
            tab.page.onDialog(prompt -> prompt.accept());
            tab.page.reload();
            assertTabs(tab, "Costs", "Sales", "Costs", "Plan");

            ada.put(dashboard + "/content", """
                    {'name': 'Notes', 'tabs': [{'name': 'sales', 'title': 'Sales'}, {'name': 'staff', 'title': 'Staff'}],
                     'widgets': [%s]}""".formatted(note("Hires", "'staff'")))
                    .expect(200);
            save(tab);
            tab.answer("Apply my changes on top").click();
            save(tab);
            assertThat(onceSaved(tab, ada, dashboard))
                    .containsExactly(
                            "Sales",
                            "Costs",
                            "Plan",
                            "Staff",
                            "Hires=staff=0",
                            "Orders=costs=0",
                            "Rent=costs=0",
                            "Wages=costs=6");
        }
    }

    @Test
    void aDraftFromAPageThatKnewNoTabsOpensAndLeavesTheOtherTabsWhole() {
        String dashboard = withTwoTabs();
        try (Tab tab = Tab.open(ada, "/", Tab.desktop())) {
            tab.page.evaluate(
                    """
                    ([tenant, detail]) => {
                      const base = JSON.parse(detail);
                      const widgets = base.widgets.map(({ id, placement, widgetType, configJson, metricName, queryName, requiredPermission }) =>
                        ({ id, placement, spec: { widgetType, configJson, metricName, queryName, requiredPermission, titleLocalizationKey: 'Kept' } }));
                      const draft = { name: base.name, defaultPeriod: null, timeZone: null, widgets };
                      sessionStorage.setItem(`dashboards.work.${JSON.stringify([tenant, 'ada', base.id])}`, JSON.stringify({ base, draft }));
                    }""", List.of(ada.claims().get("tenant"), ada.get(dashboard).body()));
            tab.named(AriaRole.LINK, "Notes").click();
            assertThat(tab.page.getByText("Your unsaved changes are back.")).isVisible();
            save(tab);
            assertThat(onceSaved(tab, ada, dashboard))
                    .containsExactly("Sales", "Costs", "Kept=sales=0", "Rent=costs=0", "Wages=costs=6");
        }
    }

    @Test
    void myPageKeepsItsSecondTabWhenTheFirstIsEdited() {
        Client owner = DemoServer.SHARED.anonymous().claim("sub", "tabbed").claim("tenant", "globex");
        try (Tab tab = Tab.open(owner, "/my/page#edit", Tab.desktop())) {
            tab.button("Add tab").click();
            name(tab, "Figures");
            tab.named(AriaRole.TAB, "Overview").click();
            moveWidget(tab, "Revenue", "Figures");
            save(tab);
            tab.button("Edit").click();
            tab.button("Rename tab").click();
            name(tab, "Today");
            save(tab);
            tab.button("History").waitFor();
            assertTabs(tab, "Today", "Today", "Figures");
            tab.named(AriaRole.TAB, "Figures").click();
            assertThat(tab.tile("Revenue")).containsText("€");
        }
    }
}
