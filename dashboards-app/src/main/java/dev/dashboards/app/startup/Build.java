package dev.dashboards.app.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** What the build recorded about itself, and the files that it bundled. */
public final class Build {

    private Build() {}

    public static String version() {
        return property("version");
    }

    /** A build outside a Git checkout has none. */
    public static String commit() {
        String commit = property("commit");
        return commit.matches("\\p{XDigit}+") ? commit : "unknown";
    }

    public static String postgresVersion() {
        return property("postgresVersion");
    }

    /** A text file, by its path below the server's root package. */
    public static String resource(String path) {
        try (InputStream in = Build.class.getResourceAsStream("/dev/dashboards/app/" + path)) {
            return new String(
                    requireNonNull(in, () -> "The build left out " + path).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String property(String name) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(resource("build.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return requireNonNull(properties.getProperty(name));
    }
}
