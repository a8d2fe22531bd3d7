package dev.dashboards.app.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The packaged jar in a process of its own. */
public record Jar(Process process, Path out, Path err) implements AutoCloseable {

    public static Jar run(Map<String, String> environment, String... arguments) {
        return run(List.of(), Path.of("target/dashboards.jar"), environment, arguments);
    }

    public static Jar run(List<String> launcher, Path jar, Map<String, String> environment, String... arguments) {
        Path folder = Scratch.folder();
        List<String> command = new ArrayList<>(launcher);
        // A test's server does not live long enough to repay the optimising compiler.
        String compiler =
                System.getProperty("benchmark") == null ? "-XX:TieredStopAtLevel=1" : "-XX:+TieredCompilation";
        command.addAll(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx256m",
                compiler,
                "-jar",
                jar.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("DASHBOARDS_") || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        try {
            return Scratch.UNTIL_EXIT.add(new Jar(builder.start(), folder.resolve("out"), folder.resolve("err")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until a server is ready, and returns its URL and then its sign-in links. */
    public List<String> urls() {
        Concurrency.await(
                "the server is ready",
                () -> !process.isAlive() || Scratch.read(out).endsWith("\n"));
        assertThat(process.isAlive()).as(Scratch.read(err)).isTrue();
        return Pattern.compile("http://\\S+")
                .matcher(Scratch.read(out))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Needs the server to have the tests' secret for JWTs. */
    public Client admin(String tenant) {
        return new Client(urls().get(0)).admin(tenant);
    }

    /** Waits for a command that succeeds. */
    public String output() {
        assertThat(exitCode()).as(Scratch.read(err)).isZero();
        return Scratch.read(out).strip();
    }

    /** Waits for a command that fails with one line. */
    String complaint() {
        assertThat(exitCode()).isEqualTo(1);
        assertThat(Scratch.read(err).lines()).hasSize(1);
        return Scratch.read(err).strip();
    }

    String log() {
        return Scratch.read(err);
    }

    @Override
    public void close() {
        process.destroy();
        exitCode();
    }

    int exitCode() {
        Concurrency.await("the process ends", () -> !process.isAlive());
        return process.exitValue();
    }
}
