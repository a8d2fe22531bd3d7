package dev.dashboards.app.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OperatorIT {
    @Test
    void fromANewDatabaseToItsDashboardsAndThenToAnotherStore() {
        TestDatabase shop = TestDatabase.create()
                .execute("create table sales (tenant text, total int); insert into sales values ('a b', 3), ('c', 4)");
        Path folder = Scratch.folder();
        String config = folder + "/dashboards.yaml";
        String data = "--data-dir=" + folder + "/data";
        var password = Map.of(Proposal.PASSWORD_VARIABLE, shop.url().replaceFirst(".*password=", ""));
        var external = Map.of("DASHBOARDS_DATABASE_URL", TestDatabase.create().url());

        assertThat(Jar.run(Map.of(), "init", "--url", shop.url(), "--output", config)
                        .output())
                .endsWith("DASHBOARDS_SOURCE_PASSWORD=... ./dashboards serve --config " + config + " --tenant 'a b'");
        Jar again = Jar.run(Map.of(), "init", "--url", shop.url(), "--output", config);
        Jar check = Jar.run(password, "check", "--config", config);
        String token;
        String dashboard;
        try (Jar server = Jar.run(password, "serve", "--port", "0", "--config", config, "--tenant", "a b", data)) {
            var anyone = new Client(server.urls().get(0));
            token = Jar.run(Map.of(), "token", "--tenant", "a b", "--name", "nightly", "--expires-in", "30d", data)
                    .output();
            Client admin = anyone.header("Authorization", "Bearer " + token);
            dashboard = admin.imported("Sales");
            admin.post(dashboard + "/render").has("/widgets/0/snapshot/value", "3");
            Jar backup = Jar.run(Map.of(), "backup", folder + "/backup.zip", data);
            backup.output();
            assertThat(backup.log()).contains("dashboards.dashboard: 1 rows");
            Jar.run(Map.of(), "token", "revoke", token, data).output();
            admin.get(dashboard).expect(401);
        }
        Jar.run(external, "restore", folder + "/backup.zip").output();

        assertThat(folder.resolve("dashboards.schema.json")).content().contains("tenantColumn");
        assertThat(again.complaint()).contains("exists already");
        assertThat(check.output()).contains("has no fault");
        assertThat(Jar.run(external, "token", "list").output())
                .containsPattern("nightly +a b +admin +20\\S+ +20")
                .doesNotContain(token);
        TestServer.start(new TestDatabase(external.get("DASHBOARDS_DATABASE_URL")), "")
                .anonymous()
                .header("Authorization", "Bearer " + token)
                .get(dashboard)
                .expect(200);
    }

    @Test
    void serveWithAUrlOpensOnAnOverviewAndImportsItOnce() {
        TestDatabase clinics = TestDatabase.create().execute(Scratch.resource("init/clinics.sql"));
        var environment = Map.of(
                "DASHBOARDS_DATABASE_URL", TestDatabase.create().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        for (int start = 0; start < 2; start++) {
            try (Jar server = Jar.run(environment, "serve", "--port", "0", "--url", clinics.url(), "--tenant", "1")) {
                Client admin = server.admin("1");
                String page = new Client(server.urls().get(1))
                        .exchange("GET", "", BodyPublishers.noBody(), BodyHandlers.discarding())
                        .headers()
                        .firstValue("Location")
                        .orElseThrow();

                Reply overview = admin.get(page.replace("/d/", "/dashboards/by-uid/"))
                        .has("/name", "'Overview'")
                        .has("/status", "'Published'");
                assertThat(admin.post("/dashboards/" + overview.text("/id") + "/render")
                                .each("/widgets", "status"))
                        .containsOnly("Snapshot");
                admin.get("/dashboards").has("/totalCount", "3");
                assertThat(Scratch.read(server.out())).contains("To keep and edit one, run ./dashboards init");
                assertThat(server.log()).contains("Reading table 1 of", "The tenant table is surgeries");
                assertThat(server.out().getParent().toFile().list()).containsOnly("out", "err");
            }
        }
    }
}
