package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticKindsTest {

    private final Client admin = TestServer.shop().newTenant();

    @ParameterizedTest
    @CsvSource({"de-AT, Servus", "DE-at-1996, Servus", "de-CH, Hallo", "fr, Hello"})
    void contentFallsBackThroughTheLocalesParents(String locale, String content) {
        admin.preview("Markdown", "", "{'contentLocalizationKey': 'Greeting'}", "'locale': '" + locale + "'")
                .has(
                        "/snapshot",
                        "{'contentLocalizationKey': 'Greeting', 'content': '" + content + "', 'measures': []}")
                .has("/refreshHint", "'Static'");
    }

    @Test
    void titlesAreResolvedForTheLocale() {
        assertThat(admin.post(admin.imported("Shop.Overview") + "/render", "{'locale': 'de-AT'}")
                        .each("/widgets", "title"))
                .containsExactly("Umsatz", "Margin", "Sales");
    }

    @Test
    void plainTextWorksAsAKey() {
        admin.preview("Text", "", "{'contentLocalizationKey': '<b>As it is</b>', 'style': 'heading', 'unknown': 1}", "")
                .has("/snapshot/content", "'<b>As it is</b>'")
                .has("/snapshot/style", "'Heading'");
    }

    @Test
    void theHostResolvesABlob() {
        admin.preview("Image", "", "{'source': 'blob:logo', 'altLocalizationKey': 'Greeting'}", "")
                .has(
                        "/snapshot",
                        "{'source': 'blob:logo', 'url': 'https://example.com/logo.png', 'altLocalizationKey': 'Greeting', 'alt': 'Hello', 'fit': 'Contain'}");
        admin.preview("Image", "", "{'source': 'blob:other'}", "").has("/snapshot/url", "null");
    }
}
