package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.testkit.Concurrency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A real Trino on loopback, with the catalogs {@code memory} and {@code tpch}. */
final class TrinoServer {
    private TrinoServer() {}

    /** Returns its JDBC URL. */
    static String start(Path home) {
        try {
            int port = Scratch.freePort();
            Path folder = Scratch.folder();
            Path catalogs = Files.createDirectories(folder.resolve("etc/catalog"));
            Files.writeString(catalogs.resolve("memory.properties"), "connector.name=memory");
            Files.writeString(
                    catalogs.resolve("tpch.properties"), "connector.name=tpch\ntpch.double-type-mapping=DECIMAL");
            Files.writeString(folder.resolve("etc/config.properties"), """
                    coordinator=true
                    node.environment=test
                    node.bind-ip=127.0.0.1
                    node.internal-address=127.0.0.1
                    http-server.http.port=%1$d
                    http-server.log.enabled=false
                    discovery.uri=http://127.0.0.1:%1$d
                    plugin.dir=%2$s
                    """.formatted(port, home.resolve("plugin")));
            Path log = folder.resolve("log");
            Process trino = new ProcessBuilder(
                            java25(),
                            "-Xmx2g",
                            "-Dconfig=etc/config.properties",
                            "-Djdk.attach.allowAttachSelf=true",
                            "-cp",
                            home.resolve("trino-server-core-476/lib") + "/*",
                            "io.trino.server.TrinoServer")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Scratch.UNTIL_EXIT.add(() -> trino.destroyForcibly().waitFor());
            Concurrency.await(
                    "Trino has started",
                    () -> !trino.isAlive() || Scratch.read(log).contains("SERVER STARTED"));
            assertThat(trino.isAlive()).as(Scratch.read(log)).isTrue();
            return "jdbc:trino://127.0.0.1:" + port + "/memory/default?user=test";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String java25() throws IOException {
        String home = System.getenv("TRINO_JAVA_HOME");
        if (home == null && Files.isDirectory(Path.of("/usr/lib/jvm"))) {
            try (Stream<Path> jdks = Files.list(Path.of("/usr/lib/jvm"))) {
                home = jdks.map(Path::toString)
                        .filter(path -> path.contains("-25-"))
                        .findFirst()
                        .orElse(null);
            }
        }
        assertThat(home).as("Trino needs Java 25: set TRINO_JAVA_HOME").isNotNull();
        return home + "/bin/java";
    }
}
