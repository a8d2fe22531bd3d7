package dev.dashboards.app.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Plugin jars that are compiled here against the domain jar alone, dropped into the packaged server. */
class PluginsIT {

    private static final String SERVICE = "META-INF/services/" + WidgetRenderer.class.getName();
    private static final Path DOMAIN_JAR = Path.of(WidgetRenderer.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath());

    private static Path folderWith(String kindMethod) throws IOException {
        Path source = Scratch.file("Plugin.java", """
                import dev.dashboards.domain.render.*;
                public class Plugin implements WidgetRenderer<String> {
                    public String kind() { %s }
                    public String configure(WidgetConfig config) { return ""; }
                    public Rendering render(String config, WidgetContext widget) { return Rendering.of(new Missing()); }
                }
                class Missing {}
                """.formatted(kindMethod));
        assertThat(run("javac", "-cp", DOMAIN_JAR.toString(), source.toString()))
                .isEmpty();
        return folderWith(Map.of(
                "Plugin.class",
                Files.readAllBytes(source.resolveSibling("Plugin.class")),
                SERVICE,
                "Plugin".getBytes(UTF_8)));
    }

    private static Path folderWith(Map<String, byte[]> entries) throws IOException {
        Path folder = Scratch.folder();
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("my.jar")))) {
            for (var entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return folder;
    }

    private static String run(String tool, String... arguments) {
        var output = new StringWriter();
        ToolProvider.findFirst(tool).orElseThrow().run(new PrintWriter(output), new PrintWriter(output), arguments);
        return output.toString().strip();
    }

    private static String complaintAbout(Path folder) {
        return Jar.run(Map.of(), "serve", "--port", "0", "--plugins", folder.toString())
                .complaint();
    }

    @Test
    void theDomainJarNeedsOnlyJavaBase() {
        assertThat(run("jdeps", "--ignore-missing-deps", "--print-module-deps", DOMAIN_JAR.toString()))
                .isEqualTo("java.base");
    }

    @Test
    void aPluginIsLoggedAndItsLinkageErrorSpoilsOnlyItsWidget() throws IOException {
        var environment = Map.of(
                "DASHBOARDS_DATABASE_URL", TestDatabase.create().url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        try (Jar server = Jar.run(
                environment,
                "serve",
                "--port",
                "0",
                "--plugins",
                folderWith("return \"Mine\";").toString())) {
            Client admin = new Client(server.urls().get(0))
                    .claim("sub", "ada")
                    .claim("tenant", "north")
                    .permitted(Permissions.MANAGE);
            String dashboard = admin.blank("Plugged");
            List.of("Mine", "Text")
                    .forEach(kind -> admin.post(dashboard + "/widgets", Client.widget(kind, "{'content': 'a'}", "")));
            assertThat(admin.post(dashboard + "/render").each("/widgets", "reasonLocalizationKey"))
                    .containsExactly("Widget:Error", "null");
            assertThat(server.log()).contains("Plugin my.jar brings Mine.", "NoClassDefFoundError: Missing");
        }
    }

    @Test
    void aBrokenPluginStopsTheStartWithItsNameAndTheReason() throws IOException {
        assertThat(complaintAbout(Scratch.file("my.jar", "not a jar").getParent()))
                .contains("my.jar: zip");
        assertThat(complaintAbout(folderWith(Map.of("readme.txt", new byte[0]))))
                .contains("my.jar: it names no renderer");
        assertThat(complaintAbout(folderWith(Map.of(SERVICE, "Lost".getBytes(UTF_8)))))
                .contains("my.jar", "Lost not found");
        assertThat(complaintAbout(folderWith("return \"Kpi\";"))).contains("my.jar: renderers.Kpi: has two renderers");
        assertThat(complaintAbout(folderWith("return new Missing().toString();")))
                .contains("my.jar: renderers.Plugin", "NoClassDefFoundError");
    }
}
