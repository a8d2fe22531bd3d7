package dev.dashboards.app.config;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.render.WidgetRenderer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Loads renderers from the jars in a folder. Each jar has a class loader of its own, so a fault names its jar. */
public final class Plugins {

    private static final Logger LOG = LoggerFactory.getLogger(Plugins.class);

    private Plugins() {}

    public static void load(Path folder, DashboardsBuilder builder, Closer closer) {
        List<Path> jars;
        try (Stream<Path> files = Files.list(folder)) {
            // macOS leaves files such as ._funnel.jar beside the real ones.
            jars = files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new StartupException("Cannot read the plugin folder " + folder, e);
        }
        if (jars.isEmpty()) {
            LOG.warn("The plugin folder {} holds no jar.", folder);
        }
        for (Path jar : jars) {
            try {
                LOG.info("Plugin {} brings {}.", jar.getFileName(), register(jar, builder, closer));
            } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
                boolean saysItAll = e instanceof IOException || e instanceof DashboardsException;
                String reason = saysItAll
                        ? String.valueOf(e.getMessage())
                        : e + (e.getCause() == null ? "" : ": " + e.getCause());
                throw new StartupException("Cannot load the plugin " + jar + ": " + reason.replaceAll("\\s+", " "));
            }
        }
    }

    private static String register(Path jar, DashboardsBuilder builder, Closer closer) throws IOException {
        // A class loader would pass over a damaged jar in silence.
        new JarFile(jar.toFile()).close();
        var loader = closer.add(new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader()));
        List<String> kinds = new ArrayList<>();
        for (WidgetRenderer<?> renderer : ServiceLoader.load(WidgetRenderer.class, loader)) {
            builder.renderer(renderer);
            kinds.add(renderer.kind());
        }
        if (kinds.isEmpty()) {
            throw new IOException("it names no renderer in META-INF/services/" + WidgetRenderer.class.getName());
        }
        return String.join(", ", kinds);
    }
}
