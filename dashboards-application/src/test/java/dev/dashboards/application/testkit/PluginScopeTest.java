package dev.dashboards.application.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the pipeline does for a plugin that knows nothing of it. */
class PluginScopeTest {
    /** Counts rows. It reads the member {@code own}, if there is one, only while it renders. */
    private record Counter(String own, KindDescription description) implements WidgetRenderer<WidgetConfig> {
        @Override
        public String kind() {
            return "Counter";
        }

        @Override
        public KindDescription describe() {
            return description;
        }

        @Override
        public WidgetConfig configure(WidgetConfig config) {
            return config;
        }

        @Override
        public Rendering render(WidgetConfig config, WidgetContext widget) {
            String suffix = config.text(own).orElse("");
            return Rendering.of(widget.query().groupBy().count(), count -> count.total() + suffix);
        }
    }

    private static Object render(String own, String members, ConfigSetting... settings) {
        Outcome outcome = RendererKit.of(new Counter(own, KindDescription.of(3, 1, settings)))
                .column("Day", ColumnType.DATE)
                .column("Name", ColumnType.TEXT)
                .column("Amount", ColumnType.NUMBER)
                .row(LocalDate.of(2026, 1, 1), "a", 1)
                .row(LocalDate.of(2026, 2, 1), "a", 2)
                .row(LocalDate.of(2026, 2, 1), "b", 3)
                .render("{" + members.replace('\'', '"') + "}", RenderRequest.defaults());
        return outcome instanceof Outcome.Snapshot snapshot ? snapshot.value() : ((Outcome.Failure) outcome).detail();
    }

    @Test
    void aWidgetsOwnScopeIsApplied() {
        assertThat(render("none", "'filters': {'Name': 'a'}, 'period': '2026-02-01..2026-02-28'"))
                .isEqualTo("1");
    }

    @Test
    void aMemberThatThePluginReadsStaysItsOwn() {
        assertThat(render("period", "'period': ' weekly', 'filters': {'Name': 'a'}"))
                .isEqualTo("2 weekly");
        assertThat(render("period", "'Period': 'today'")).isEqualTo("3today");
    }

    @Test
    void soDoesOneThatItDescribes() {
        assertThat(render("none", "'period': 'today'", ConfigSetting.text("period")))
                .isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'value': 'Amount'                  | 3
        'value': 'name'                    | value: 'name' is a text column, and must be of type number
        'values': ['Day:Month', 'Amount']  | values: 'Amount' is a number column, and must be of type date or text
        'inner': {'at': 'Name'}            | 3
        'inner': {'at': 'Name'}, 'on': true | inner.at: 'Name' is a text column, and must be of type date
        """)
    void theColumnTypesThatSettingsDescribeAreEnforced(String members, String expected) {
        assertThat(render(
                        "none",
                        members,
                        ConfigSetting.query(),
                        ConfigSetting.field("value", ColumnType.NUMBER),
                        ConfigSetting.fields("values", ColumnType.DATE, ColumnType.TEXT),
                        ConfigSetting.flag("on").byDefault(false),
                        ConfigSetting.field("inner.at", ColumnType.DATE).when("on", "true")))
                .isEqualTo(expected);
    }
}
