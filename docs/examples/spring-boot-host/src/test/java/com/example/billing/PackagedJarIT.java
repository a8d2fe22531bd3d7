package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar that the build makes, as an operator runs it. */
class PackagedJarIT {

    private static final String JAR = "target/spring-boot-host-1.0.0.jar";

    /** What the same application has without dashboards. */
    private static final Pattern BOOTS_OWN = Pattern.compile(
            "(spring|tomcat|logback|log4j|micrometer|slf4j|jul|jakarta\\.annotation|commons-logging|snakeyaml|jspecify|HikariCP|postgresql|checker-qual|flyway-core|jackson-(annotations|\\w+-3)).*");

    @Test
    void dashboardsAddOnlyTheseJars() throws IOException {
        try (var jar = new ZipFile(JAR)) {
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("BOOT-INF/lib/.+"))
                            .map(name -> name.substring("BOOT-INF/lib/".length()))
                            .filter(name -> !BOOTS_OWN.matcher(name).matches())
                            .map(name -> name.replaceFirst("-\\d.*", "")))
                    .containsExactlyInAnyOrder(
                            "dashboards-domain",
                            "dashboards-application",
                            "dashboards-renderers",
                            "dashboards-adapter-http",
                            "dashboards-adapter-jdbi",
                            "javalin",
                            "kotlin-stdlib",
                            "annotations",
                            "jackson-core",
                            "jackson-databind",
                            "caffeine",
                            "error_prone_annotations",
                            "bucket4j_jdk17-core",
                            "commons-csv",
                            "commons-io",
                            "commons-codec",
                            "fastexcel",
                            "opczip",
                            "nimbus-jose-jwt",
                            "jdbi3-core",
                            "geantyref",
                            "flyway-database-postgresql");
        }
    }

    @Test
    void itServesWithoutJettyAndStopsWithAStreamOpen() throws Exception {
        var command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        JAR,
                        "--server.port=0")
                .redirectErrorStream(true);
        command.environment().putAll(Map.of("DATABASE_URL", Host.newDatabase(), "EXAMPLE_PASSWORD", Host.PASSWORD));
        Process process = command.start();
        try (BufferedReader log = process.inputReader()) {
            Visitor ada = new Visitor("http://127.0.0.1:" + portIn(log), "/analytics").signIn("ada@acme");
            String id = ada.importBilling();
            assertThat(Visitor.read(ada.render(id), "$.widgets[0].snapshot.value"))
                    .isEqualTo("120.5");
            assertThat(ada.post("/analytics/dashboards/" + id + "/export?format=xlsx", "{}")
                            .body())
                    .startsWith("PK");
            assertThat(ada.get("/analytics/openapi.json").statusCode()).isEqualTo(200);
            assertThat(ada.get("/analytics/nothing").statusCode()).isEqualTo(404);
            assertThat(ada.post("/analytics/catalog", "{}").statusCode()).isEqualTo(405);
            assertThat(ada.post("/analytics/dashboards", "{").statusCode()).isEqualTo(400);
            Iterable<String> stream = ada.watch(id);

            long startNanos = System.nanoTime();
            // Unlike the process's own method, this one leaves its output open.
            process.toHandle().destroy();
            List<String> rest = log.lines().toList();
            process.waitFor();
            System.out.println("Stopped in "
                    + Duration.ofNanos(System.nanoTime() - startNanos).toMillis() + " ms.");

            assertThat(String.join("\n", stream)).contains("event: end");
            assertThat(rest)
                    .anyMatch(line -> line.contains("Graceful shutdown complete"))
                    .noneMatch(line -> line.matches(".* (WARN|ERROR) .*"));
        } finally {
            process.destroyForcibly();
        }
    }

    private static String portIn(BufferedReader log) throws IOException {
        Pattern started = Pattern.compile("Tomcat started on port (\\d+)");
        var seen = new StringBuilder();
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            Matcher port = started.matcher(line);
            if (port.find()) {
                return port.group(1);
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("The application did not start:\n" + seen);
    }
}
