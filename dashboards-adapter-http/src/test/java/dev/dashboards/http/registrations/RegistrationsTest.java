package dev.dashboards.http.registrations;

import static dev.dashboards.http.registrations.Tasks.PATH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistrationsTest {

    private final TestHost server = TestHost.shop();
    private final Tasks tasks = Tasks.at(server).registered();
    private final Client app = tasks.app();

    /** The cases of RFC 7396, appendix A, on a member that a registration is free to have. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a':'b'}           | {'a':'c'}                  | {'a':'c'}
            {'a':'b'}           | {'b':'c'}                  | {'a':'b','b':'c'}
            {'a':'b'}           | {'a':null}                 | {}
            {'a':'b','b':'c'}   | {'a':null}                 | {'b':'c'}
            {'a':['b']}         | {'a':'c'}                  | {'a':'c'}
            {'a':'c'}           | {'a':['b']}                | {'a':['b']}
            {'a':{'b':'c'}}     | {'a':{'b':'d','c':null}}   | {'a':{'b':'d'}}
            {'a':[{'b':'c'}]}   | {'a':[1]}                  | {'a':[1]}
            ['a','b']           | ['c','d']                  | ['c','d']
            {'a':'b'}           | ['c']                      | ['c']
            {'a':'foo'}         | 'bar'                      | 'bar'
            [1,2]               | {'a':'b','c':null}         | {'a':'b'}
            {}                  | {'a':{'bb':{'ccc':null}}}  | {'a':{'bb':{}}}
            """)
    void mergingAgreesWithTheRfc(String original, String patch, String result) {
        app.patch(PATH, "{'extra': " + original + "}");
        app.patch(PATH, "{'extra': " + patch + "}").has("/extra", result).has("/widget/type", "'shortcut'");
    }

    @Test
    void anInvalidMergedDocumentListsEveryFaultAndChangesNothing() {
        Reply reply = app.patch(
                PATH,
                "{'permissions': {'groups': [{'value': 7}]}, 'widget': {'type': 'iframe', 'title': {'fr': null, 'en': null, 'de': null},"
                        + " 'icon': null, 'footer': 'none', 'size': {'min_w': 19, 'min_h': 2.5}, 'subtitle': {'not a tag': 'a'}}}");
        assertThat(reply.faults())
                .containsExactlyInAnyOrder(
                        "permissions.groups[0].value",
                        "widget.title",
                        "widget.icon.url",
                        "widget.footer",
                        "widget.source.url",
                        "widget.size.min_w",
                        "widget.size.min_h",
                        "widget.subtitle.not a tag");
        app.get(PATH).has("", Tasks.shortcut());
        app.patch(PATH + "two", "{'widget': {}}").expect(400);
        app.get(PATH + "two").expect(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                " JavaScript:alert(1)",
                "data:text/html,a",
                "//host/a",
                "/\\\\host",
                "/\\t/host",
                "tasks",
                "https://",
                ""
            })
    void anAddressThatCouldRunOrLeaveIsRefused(String url) {
        assertThat(tasks.patchWidget("'target': {'url': '" + url + "'}, 'source': {'url': '" + url + "'}")
                        .faults())
                .containsExactlyInAnyOrder("widget.target.url", "widget.source.url");
    }

    @Test
    void anIframesPagesMustBePaths() {
        assertThat(tasks.patchWidget("'source': {'url': 'https://example.com/a'}")
                        .faults())
                .containsExactly("widget.source.url");
    }

    @Test
    void concurrentPatchesAllLand() {
        assertThat(Concurrency.atOnce(
                        10,
                        i -> app.patch(PATH + "new", Tasks.shortcut().replaceFirst("\\{", "{'n" + i + "': 1, "))
                                .status()))
                .containsOnly(200);
        assertThat(app.get(PATH + "new").at("")).hasSize(11);
    }

    @Test
    void onlyTheAppsOwnBearerTokenOpensItsNamespace() {
        tasks.user().patch(PATH, "{}").expect(401);
        app.claim("app", "other").patch(PATH, "{}").expect(403);
        app.claim("tenant", "elsewhere").get(PATH).expect(404);
        app.patch(PATH + "muchtoolong", "{}").expect(400);
        app.patch("/dash/api/widget-registrations/Acme/tasks", "{}").expect(400);
    }

    @Test
    void anAppListsAndDeletesItsOwn() {
        app.claim("app", "other")
                .patch("/dash/api/widget-registrations/other/a", Tasks.shortcut())
                .expect(200);
        assertThat(app.get("/dash/api/widget-registrations/acme-example").each("", "id"))
                .containsExactly(Tasks.KIND);
        app.delete(PATH).expect(204);
        app.delete(PATH).expect(404);
    }

    @Test
    void eachAppHasARateLimitOnWrites() {
        try (TestHost host = TestHost.start(builder -> {}, new HttpOptions().registrationsPerMinute(2))) {
            Client limited = Tasks.at(host).app();
            assertThat(IntStream.range(0, 3)
                            .map(i -> limited.patch(PATH, Tasks.shortcut()).status()))
                    .containsExactly(200, 200, 429);
            limited.get(PATH).expect(200);
        }
    }
}
