package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import io.javalin.Javalin;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the example projects against the code as it is now, and runs the tutorial's. The Spring Boot host needs
 * libraries that this module lacks, so only the script {@code build} among the examples compiles it.
 */
class ExampleProjectsTest {

    private static final Path EXAMPLES = ManualPage.DOCS.resolve("examples");

    @ParameterizedTest
    @ValueSource(strings = {"javalin-host", "funnel-plugin"})
    void theExampleCompiles(String name) {
        assertThat(ManualPage.filesBelow(compile(EXAMPLES.resolve(name + "/src/main")), ".*\\.class"))
                .isNotEmpty();
    }

    @Test
    void codeThatDoesNotCompileIsFound() {
        Path source =
                Scratch.file("Host.java", "class Host { Object o = dev.dashboards.application.Dashboards.gone(); }");

        assertThatThrownBy(() -> compile(source.getParent())).hasMessageContaining("gone()");
    }

    @Test
    void theTutorialShowsEachTenantItsOwnFigures() throws Exception {
        Path tutorial = EXAMPLES.resolve("tutorial");
        DataSource database = TestDatabase.create()
                .execute(Scratch.read(tutorial.resolve("orders.sql")))
                .dataSource();
        URL[] classes = {compile(tutorial.resolve("src/main")).toUri().toURL()};
        try (var loader = new URLClassLoader(classes, getClass().getClassLoader())) {
            Method start = loader.loadClass("shop.Shop").getMethod("start", DataSource.class, int.class);
            var shop = (Javalin) start.invoke(null, database, 0);
            try {
                var visitor = new Client("http://127.0.0.1:" + shop.port());

                assertThat(send(visitor, "GET", "/analytics/dashboards").statusCode())
                        .isEqualTo(401);
                renderAs(visitor, "acme").has("/widgets/0/snapshot/value", "450");
                renderAs(visitor, "globex").has("/widgets/0/snapshot/value", "75");
            } finally {
                shop.stop();
            }
        }
    }

    private static Reply renderAs(Client visitor, String account) {
        String cookie = send(visitor, "GET", "/login/" + account)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        Client user = visitor.header("Cookie", cookie.replaceFirst(";.*", ""));
        String uid = send(user, "GET", "/").body().replaceFirst("(?s).* dashboard=\"([^\"]+)\".*", "$1");
        HttpResponse<String> render = send(user, "POST", "/analytics/dashboards/" + uid + "/render");
        return new Reply(render.statusCode(), render.headers(), render.body()).expect(200);
    }

    private static HttpResponse<String> send(Client client, String method, String path) {
        return client.exchange(method, path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns the folder of the classes. */
    private static Path compile(Path sources) {
        Path classes = Scratch.folder();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        ManualPage.filesBelow(sources, ".*\\.java").forEach(file -> arguments.add(file.toString()));
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages.toString(Charset.defaultCharset())).isZero();
        return classes;
    }
}
