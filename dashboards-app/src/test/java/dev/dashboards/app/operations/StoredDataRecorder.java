package dev.dashboards.app.operations;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dashboards.app.backup.Backup;
import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.ApiDescription;
import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Has a packaged release store some of everything, and records it for {@link StoredDataTest}. It is run by name. */
class StoredDataRecorder {
    private static final String CONFIGURATION = """
            dashboards:
              Report:
                version: 1.2.0
                category: Finance
                defaultPeriod: last_30d
                timeZone: Europe/Vienna
                widgets:
                  - { slug: Intro, title: Intro, type: Text, x: 0, y: 0, config: { content: Hello } }
                  - { slug: Guarded, type: Markdown, requiredPermission: Notes.Read, config: { content: "**Note**" } }
            """;

    private final Path jar = Path.of(System.getProperty("jar", "target/dashboards.jar"));
    private final TestDatabase database = TestDatabase.create();
    private final Map<String, String> environment = Map.of("DASHBOARDS_DATABASE_URL", database.url());
    private final List<String> replies = new ArrayList<>();

    @Test
    void record() throws IOException {
        Path folder = Files.createDirectories(
                StoredDataTest.FOLDERS.resolve(requireNonNull(System.getProperty("release"), "Set -Drelease=NAME.")));
        Path config =
                Files.writeString(folder.resolve("dashboards.yaml"), CONFIGURATION, StandardOpenOption.CREATE_NEW);
        try (Jar server = Jar.run(
                List.of(),
                jar,
                environment,
                "serve",
                "--port",
                "0",
                "--config",
                config.toAbsolutePath().toString())) {
            storeAndAsk(server.urls().get(0));
        }
        Files.write(folder.resolve("replies.jsonl"), replies);
        database.execute("delete from dashboards_server.credential where kind <> 'TOKEN'");
        Path archive = Scratch.folder().resolve("backup.zip");
        new Backup(database.address(), line -> {}).writeTo(archive);
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.copy(
                        zip.getInputStream(entry),
                        Files.createDirectories(folder.resolve("backup")).resolve(entry.getName()));
            }
        }
    }

    private void storeAndAsk(String url) {
        Client admin = holder(url, "--tenant", "acme");
        Client app = holder(url, "--tenant", "acme", "--app", "mail");
        Client locked = holder(
                url, "--tenant", "globex", "--subject", "reader", "--locked-filter", "Region=EU", "--group", "sales");
        app.patch(
                        "/dash/api/widget-registrations/mail/inbox",
                        "{'widget': {'type': 'shortcut', 'title': {'en': 'Inbox', 'de': 'Posteingang'}, 'icon': {'url': '/icon.svg'}, 'target': {'url': '/inbox'}}}")
                .expect(200);

        String imported = admin.imported("Report");
        String byUid = "/api/dashboards/uid/" + admin.get(imported).text("/uid");
        admin.put(imported, "{'name': 'Imported: größer\\t😀', 'layoutColumns': 16, 'layoutRowHeight': 60}")
                .expect(200);
        admin.post(
                        imported + "/widgets",
                        Client.widget(
                                "Kpi",
                                "{ 'exact': 1.10 }",
                                "'metricName': 'Gone', 'queryName': 'Gone', 'x': 9, 'y': 3"))
                .expect(201);
        admin.post(imported + "/widgets", Client.widget("Text", "{}", "")).expect(201);
        admin.post(byUid + "/restore", "{'version': 3}").expect(200);
        admin.post(imported + "/publish").expect(200);
        String link = admin.post(
                        byUid + "/public-dashboards",
                        "{'isEnabled': true, 'annotationsEnabled': true, 'expiresAt': '2999-01-01T00:00:00Z', 'lockedFilters': {'Region.in': ['a,b']}}")
                .text("/accessToken");
        admin.post(
                        "/api/annotations",
                        "{'dashboardUID': '" + admin.get(imported).text("/uid")
                                + "', 'time': 1000, 'timeEnd': 2000, 'text': 'Two\\nlines', 'tags': ['a b']}")
                .expect(200);
        admin.post(
                        "/api/dashboards/db",
                        "{'dashboard': {'uid': 'nodes', 'title': 'Nodes', 'tags': ['linux'], 'templating': {'list': []}, 'panels': [{'id': 1, 'type': 'graph', 'title': 'Load', 'gridPos': {'x': 0, 'y': 0, 'w': 12, 'h': 8}}]}}")
                .expect(200);
        admin.post(
                        "/api/v3/grids",
                        "{'widgets': [{'identifier': 'Text', 'startRow': 1, 'endRow': 2, 'startColumn': 1, 'endColumn': 3}], '_links': {'page': {'href': '/my/page'}}}")
                .expect(201);
        // Long enough to be stored in chunks, which its two versions share.
        String notes = IntStream.range(0, 2_500).mapToObj(n -> "Größe " + n).collect(joining(" "));
        for (String title : List.of("Long", "Long, renamed")) {
            admin.post(
                            "/api/dashboards/db",
                            "{'overwrite': true, 'dashboard': {'uid': 'long', 'title': '" + title + "', 'notes': '"
                                    + notes + "'}}")
                    .expect(200);
        }
        ask(admin, "/api/dashboards/uid/long/versions/1", "/api/dashboards/uid/long");
        admin.post(admin.blank("Archived") + "/archive").expect(200);
        String theirs = locked.blank("Another tenant");
        if (ApiDescription.of(url).routes().contains("POST /dashboards/{id}/resync")) {
            database.execute(
                    "update dashboards.dashboard set definition_version = '1.1.0' where definition_name = 'Report'");
            admin.post(imported + "/resync").expect(200);
            ask(admin, imported + "?version=5");
        }

        if (ApiDescription.of(url).routes().contains("POST /api/folders")) {
            storeTabsFolderAndStar(admin);
        }
        IntStream.rangeClosed(1, 5).forEach(version -> ask(admin, byUid + "/versions/" + version));
        ask(
                admin,
                "/dashboards",
                imported,
                byUid + "/versions",
                byUid + "/public-dashboards",
                "/api/public/dashboards/" + link,
                "/api/annotations",
                "/api/search?tag=linux");
        ask(admin, "/api/dashboards/uid/nodes", "/dashboards/by-uid/nodes", "/api/v3/grids");
        ask(app, "/dash/api/widget-registrations/mail");
        ask(locked, "/dashboards/me", theirs);
    }

    private void storeTabsFolderAndStar(Client admin) {
        String filed = admin.blank("Filed");
        admin.post("/api/folders", "{'uid': 'sales', 'title': 'Größe'}").expect(200);
        admin.put(
                        filed + "/content",
                        "{'name': 'Filed', 'folderUid': 'sales', 'tags': ['Zürich'], 'tabs': [{'name': 'a'}, {'name': 'b'}], 'widgets': ["
                                + Client.widget("Text", "{}", "'tab': 'b'") + "]}")
                .expect(200);
        admin.put(filed + "/star", "").expect(204);
        ask(admin, "/api/folders/sales", filed + "?allTabs=true", "/dashboards?starred=true&query=zurich");
    }

    private Client holder(String url, String... options) {
        String token = Jar.run(
                        List.of(),
                        jar,
                        environment,
                        Stream.concat(Stream.of("token"), Arrays.stream(options))
                                .toArray(String[]::new))
                .output();
        return new Client(url).header("Authorization", "Bearer " + token);
    }

    private void ask(Client client, String... paths) {
        for (String path : paths) {
            replies.add(JsonNodeFactory.instance
                    .objectNode()
                    .put("path", path)
                    .put("token", client.headers().get("Authorization").substring("Bearer ".length()))
                    .set("reply", client.get(path).expect(200).at(""))
                    .toString());
        }
    }
}
