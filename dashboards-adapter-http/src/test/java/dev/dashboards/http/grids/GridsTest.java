package dev.dashboards.http.grids;

import static dev.dashboards.http.grids.Grid.GRIDS;
import static dev.dashboards.http.grids.Grid.at;
import static dev.dashboards.http.grids.Grid.on;
import static dev.dashboards.http.grids.Grid.violations;
import static dev.dashboards.http.grids.Grid.widgets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridsTest {

    private final Client user = TestHost.shop().newTenant().permitted();

    private Reply createMine(String members) {
        return user.post(GRIDS, on("/my/page", members));
    }

    @Test
    void everyUserHasAPageOfSixByFourWithoutAnyPermission() {
        Reply grid = createMine("")
                .expect(201)
                .has("/rowCount", "6")
                .has("/columnCount", "4")
                .has("/widgets", "[]");
        assertThat(grid.header("Content-Type")).startsWith("application/hal+json");
        assertThat(user.get(grid.header("Location")).body()).isEqualTo(grid.body());
        user.get(grid.text("/_links/dashboard/href"))
                .has("/name", "'My page'")
                .has("/page", "'/my/page'")
                .has("/canManage", "true");
        user.claim("sub", "bo").post(GRIDS, on("/my/page", "")).expect(201);
    }

    @Test
    void anOwnerHasOneGridForAPageAlsoInARaceAndAnotherAfterDeleting() {
        List<Reply> replies = Concurrency.atOnce(6, i -> createMine(""));
        assertThat(replies).extracting(Reply::status).containsOnlyOnce(201);
        assertThat(replies)
                .filteredOn(reply -> reply.status() != 201)
                .flatMap(reply -> violations(reply.at("")))
                .containsOnly("page: Page has already been taken.");
        user.delete(user.get(GRIDS).text("/_embedded/elements/0/_links/delete/href"))
                .expect(204);
        user.post(GRIDS, "{'_links': {'scope': {'href': '/my/page'}}}").expect(201);
    }

    @Test
    void aMovedWidgetKeepsItsIdAndConfigIsRenderedThereAndMovesBackOnARestore() {
        Reply grid = createMine(
                widgets(at("Text", 1, 2, 1, 3).replace("}", ", 'options': {'content': 'Kept'}, 'title': 'Note'}")));
        String dashboard = grid.text("/_links/dashboard/href");
        user.patch(grid.header("Location"), "{" + widgets(at("news", 1, 2, 1, 2), at("Text", 3, 5, 2, 5)) + "}")
                .has("/widgets/1/id", grid.at("/widgets/0/id").toString())
                .has("/widgets/1/options", "{'content': 'Kept'}")
                .has("/widgets/1/title", "'Note'");
        assertThat(user.post(dashboard + "/render").each("/widgets", "snapshot/content", "x", "y", "width", "height"))
                .endsWith("Kept=1=2=3=2");

        user.post("/api/dashboards/id/" + grid.text("/id") + "/restore", "{'version': 1}")
                .expect(200);
        assertThat(user.get(grid.header("Location")).at("/widgets")).isEqualTo(grid.at("/widgets"));
    }

    @Test
    void anIdIsHonouredBeforeAnyTakeover() {
        Reply grid = createMine(widgets(at("Text", 1, 2, 1, 2), at("Text", 2, 3, 1, 2)));
        String first = at("Text", 5, 6, 1, 2).replace("}", ", 'id': '" + grid.text("/widgets/0/id") + "'}");
        assertThat(user.patch(grid.header("Location"), "{" + widgets(at("Text", 4, 5, 1, 2), first) + "}")
                        .each("/widgets", "id"))
                .containsExactly(grid.text("/widgets/1/id"), grid.text("/widgets/0/id"));
    }

    @Test
    void whatAGetReturnedCanBeSentBackAndChangesNothing() {
        Reply grid = createMine("");
        String dashboard = grid.text("/_links/dashboard/href");
        user.post(dashboard + "/widgets", Client.widget("Text", "{ 'content':  1.0 }", "'width': 9, 'height': 8"))
                .expect(201);
        user.post(dashboard + "/widgets", Client.widget("Text", "{}", "'x': 0, 'y': 6"))
                .expect(422);
        Reply read = user.get(grid.header("Location")).has("/rowCount", "8");
        assertThat(user.send("PATCH", grid.header("Location"), read.body().getBytes(UTF_8))
                        .expect(200)
                        .header("ETag"))
                .isEqualTo("\"2\"");
        user.header("If-Match", "\"1\"")
                .patch(grid.header("Location"), "{'rowCount': 9}")
                .expect(412);
    }

    @Test
    void aPatchIsJudgedOnTheMergedResultAndAllViolationsComeTogether() {
        String grid = createMine(widgets(at("a", 1, 7, 1, 2))).header("Location");
        assertThat(violations(user.patch(grid, "{'rowCount': 5}").expect(422).at("")))
                .containsExactly("widgets0: Widgets is outside of the grid.");
        Reply all = user.patch(
                grid,
                on(
                        "/other",
                        "'columnCount': 101, "
                                + widgets(
                                        at("a", 2, 3, 1, 4),
                                        at("a", 1, 4, 2, 3),
                                        at("a", 5, 5, 1, 2),
                                        at("", 6, 7, 1, 2))));
        assertThat(violations(all.at("")))
                .containsExactly(
                        "page: You must not write a read-only attribute.",
                        "widgets0: Widgets overlap.",
                        "widgets1: Widgets overlap.",
                        "widgets2: Widgets end value needs to be larger than the start value.",
                        "widgets3: Widgets is not set to one of the allowed values.",
                        "columnCount: Number of columns must be at most 100.");
        assertThat(all.text("/errorIdentifier")).endsWith(":MultipleErrors");
        assertThat(all.text("/_embedded/errors/0/errorIdentifier")).endsWith(":PropertyIsReadOnly");
        assertThat(user.get(grid).header("ETag")).isEqualTo("\"1\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "1.5", "1e999999999", "99999999999999999999", "2147483647", "'2'", "[]"})
    void anUnusableNumberIs422(String number) {
        assertThat(violations(createMine(widgets(at("a", 1, number, 1, 2)))
                        .expect(422)
                        .at("")))
                .containsExactly("widgets0: Widgets is outside of the grid.");
        assertThat(violations(createMine("'rowCount': " + number).expect(422).at("")))
                .singleElement()
                .asString()
                .startsWith("rowCount: Number of rows must be");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'widgets': null",
                "'widgets': {}",
                "'widgets': [7]",
                "'widgets': [{'identifier': 'a', 'options': [], 'title': 'a\\u0000'}]"
            })
    void widgetsOfTheWrongShapeAre422(String members) {
        createMine(members).expect(422);
        user.post(GRIDS + "/form", on("/my/page", members)).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{", "{} {}"})
    void aBodyThatIsNotOneObjectIs400(String body) {
        assertThat(user.post(GRIDS, body).expect(400).text("/errorIdentifier")).endsWith(":InvalidRequestBody");
    }

    @Test
    void aPersonalPageCannotBeSharedAndATokenForOneDashboardHasNone() {
        String uid = user.get(createMine("").text("/_links/dashboard/href")).text("/uid");
        user.permitted(Permissions.SHARE)
                .post("/api/dashboards/uid/" + uid + "/public-dashboards")
                .expect(403);
        user.claim("sub", "embedded")
                .permitted("dashboards:read@dashboards:uid:abc")
                .post(GRIDS, on("/my/page", ""))
                .expect(422);
    }

    @Test
    void linksAloneLeadFromTheCollectionToACommitAlsoUnderABasePath() {
        try (TestHost host = TestHost.start(builder -> {}, new HttpOptions().basePath("/analytics"))) {
            Client client = host.newTenant();
            BiFunction<JsonNode, String, Reply> follow = (link, body) -> {
                assertThat(link.path("href").asText()).startsWith("/analytics/api/v3/grids");
                return client.send(
                        link.path("method").asText("get").toUpperCase(Locale.ROOT),
                        link.path("href").asText().substring("/analytics".length()),
                        body);
            };
            Reply empty = follow.apply(client.get(GRIDS).at("/_links/createForm"), "");
            assertThat(empty.at("/_embedded/validationErrors").fieldNames())
                    .toIterable()
                    .containsExactly("page");
            Reply form = follow.apply(
                    empty.at("/_links/validate"),
                    on(empty.text("/_embedded/schema/page/_links/allowedValues/0/href"), ""));
            Reply grid = follow.apply(
                            form.has("/_embedded/validationErrors", "{}").at("/_links/commit"),
                            form.at("/_embedded/payload").toString())
                    .expect(201);
            Reply change = follow.apply(grid.at("/_links/update"), "{'rowCount': 9}");
            follow.apply(grid.at("/_links/self"), "").has("/rowCount", "6");
            follow.apply(
                            change.at("/_links/commit"),
                            change.at("/_embedded/payload").toString())
                    .has("/rowCount", "9");
        }
    }
}
