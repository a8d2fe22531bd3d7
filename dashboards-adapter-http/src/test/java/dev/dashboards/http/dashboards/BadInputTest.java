package dev.dashboards.http.dashboards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.TestHost;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {

    private final Client admin = TestHost.shop().newTenant();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "7",
                "{'name': 'a'} x",
                "{'name': 'a', 'name': 'b'}",
                "{'name': NaN}",
                "{'name': 'a', 'layoutColumns': 1e99999999999}"
            })
    void aBodyThatIsNotOneJsonObjectIsRefused(String body) {
        assertThat(admin.post("/dashboards", body).faults()).containsExactly("body");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'a\\u0000b'", "'\\ud800'", "' '", "5", "null", "['a']"})
    void aNameMustBeTextThatCanBeStored(String name) {
        assertThat(admin.post("/dashboards", "{'name': " + name + "}").faults()).containsExactly("name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "99999999999999999999", "1.5", "1e-999999999", "'3'", "true"})
    void aCountMustBeAWholeNumberOfAUsableSize(String number) {
        assertThat(admin.post("/dashboards", "{'name': 'a', 'layoutColumns': " + number + "}")
                        .faults())
                .containsExactly("layoutColumns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'periodFrom': '2026-04-01T00:00:00Z'                                     | periodTo
            'periodFrom': '2026-04-01T00:00:00Z', 'periodTo': '2026-04-01T00:00:00Z' | periodFrom
            'periodFrom': 'soon', 'periodTo': '2026-04-01T00:00:00Z'                 | periodFrom
            'timeZone': 'Mars/Olympus'                                               | timeZone
            'locale': 'not a tag'                                                    | locale
            'filters': {'Region': {'a': 1}}                                          | filters.Region
            'filters': {'Region': null}                                              | filters.Region
            'filters': []                                                            | filters
            'page': -1                                                               | page
            """)
    void aRenderRequestNamesItsFault(String members, String blamed) {
        assertThat(admin.post(admin.blank("a") + "/render", "{" + members + "}").faults())
                .containsExactly(blamed);
    }

    @Test
    void limitsAreNamed() {
        String filters = IntStream.range(0, 51).mapToObj(i -> "'f" + i + "': 1").collect(joining(","));
        assertThat(admin.post(admin.blank("a") + "/render", "{'filters': {" + filters + "}}")
                        .expect(400)
                        .body())
                .contains("50");
        assertThat(admin.post("/dashboards", "{'a':" + "[".repeat(100) + "]".repeat(100) + "}")
                        .expect(400)
                        .body())
                .contains("100");
        byte[] large = ("{\"name\": \"" + "x".repeat(8 << 20) + "\"}").getBytes(UTF_8);
        assertThat(admin.send("POST", "/dashboards", large).expect(413).body()).contains("1 MiB");
        admin.send(
                        "POST",
                        "/dashboards",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                .expect(413);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aBodyWithAByteOrderMarkReadsTheSame(Charset charset) {
        admin.send("POST", "/dashboards", "\uFEFF{\"name\":\r\n\"Größe\"}".getBytes(charset))
                .has("/name", "'Größe'");
    }

    @Test
    void aBodyInALegacyCodePageIsRefusedAndNotMisread() {
        assertThat(admin.send("POST", "/dashboards", "{\"name\": \"Größe\"}".getBytes(StandardCharsets.ISO_8859_1))
                        .expect(400)
                        .body())
                .contains("not UTF-8");
    }

    @Test
    void anUnknownRouteIsAProblemToo() {
        assertThat(admin.get("/dashboards/a/b/c").expect(404).header("Content-Type"))
                .startsWith("application/problem+json");
        admin.patch("/dashboards", "{}").expect(405);
        admin.get("/assets/..%2Findex.html").expect(404);
    }
}
