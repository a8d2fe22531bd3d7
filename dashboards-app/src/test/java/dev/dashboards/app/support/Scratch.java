package dev.dashboards.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.app.startup.Closer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.FileUtils;

/** What tests leave running or on disk until their JVM ends. */
public final class Scratch {

    public static final Closer UNTIL_EXIT = new Closer();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(UNTIL_EXIT::close));
    }

    private Scratch() {}

    public static Path folder() {
        try {
            Path folder = Files.createTempDirectory(
                    "dashboards-test",
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
            UNTIL_EXIT.add(() -> FileUtils.deleteDirectory(folder.toFile()));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path file(String name, String text) {
        try {
            return Files.writeString(folder().resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String resource(String name) {
        try (InputStream in = Scratch.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
