package dev.dashboards.http.internal.spring;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.config.BuilderSettings;
import dev.dashboards.application.config.ConfigFile;
import dev.dashboards.application.config.Section;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.config.HttpSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** The application's declarations in the server's format. Its variables are the application's properties. */
record YamlFile(Resource resource, Environment environment) {

    private static final Logger LOG = LoggerFactory.getLogger(YamlFile.class);
    private static final String PROPERTY = "dashboards.config";
    private static final String DEFAULT_LOCATION = "classpath:dashboards.yaml";

    private static final String SIGN_IN = "declare an Authenticator bean";
    private static final String PROXY = "use Spring Boot's server.* properties";
    private static final String QUOTA = "declare a StorageQuota bean";

    /** The keys that only the server reads, each with what does its job here. */
    private static final Map<String, String> SERVER_KEYS = new TreeMap<>(Map.of(
            "sources",
            "use the source 'default', or the properties dashboards.sources.NAME.*",
            "auth",
            SIGN_IN,
            "publicUrl",
            PROXY,
            "trustedProxies",
            PROXY,
            "accessLog",
            PROXY));

    private static final Map<String, String> SERVER_LIMITS = new TreeMap<>(Map.of(
            "storeMegabytesPerTenant",
            QUOTA,
            "storeMegabytesPerCaller",
            QUOTA,
            "personalMegabytesPerCaller",
            QUOTA,
            "registrationMegabytesPerTenant",
            QUOTA,
            "dashboardsPerTenant",
            QUOTA,
            "copyMemoryMegabytes",
            "set the property dashboards.copies.memory",
            "copyDiskGigabytes",
            "set the property dashboards.copies.disk"));

    /** The file that the property names, whether or not it exists, or else the default one if that exists. */
    static Optional<YamlFile> find(Environment environment, ResourceLoader loader) {
        String location = environment.getProperty(PROPERTY);
        if (location != null && location.isEmpty()) {
            return Optional.empty();
        }
        Resource resource = loader.getResource(requireNonNullElse(location, DEFAULT_LOCATION));
        return location != null || resource.exists()
                ? Optional.of(new YamlFile(resource, environment))
                : Optional.empty();
    }

    void applyTo(DashboardsBuilder builder, HttpOptions http) {
        var file = new ConfigFile(requireNonNullElse(resource.getFilename(), PROPERTY), environment::getProperty);
        Section root = file.parse(content())
                .section(List.of(
                        BuilderSettings.KEYS, HttpSettings.KEYS, List.of("limits"), List.copyOf(SERVER_KEYS.keySet())));
        Section limits = root.get("limits")
                .section(List.of(
                        BuilderSettings.LIMIT_KEYS, HttpSettings.LIMIT_KEYS, List.copyOf(SERVER_LIMITS.keySet())));
        refuse(root, SERVER_KEYS);
        refuse(limits, SERVER_LIMITS);
        BuilderSettings.apply(root, limits, builder);
        HttpSettings.apply(root, limits, http);
        Map<String, String> blobs = BuilderSettings.blobs(
                root, path -> resource.createRelative(path).getInputStream());
        if (!blobs.isEmpty()) {
            builder.blobs((tenant, name) -> Optional.ofNullable(blobs.get(name)));
        }
        file.throwIfFaulty();
        file.linesFor(builder.declarationWarnings()).forEach(LOG::warn);
    }

    private static void refuse(Section section, Map<String, String> adviceByKey) {
        adviceByKey.forEach((key, advice) -> section.get(key)
                .require(
                        !section.get(key).isPresent(), "is only for the standalone server; in Spring Boot, " + advice));
    }

    private byte[] content() {
        try {
            return resource.getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read " + resource.getDescription() + ", which " + PROPERTY + " names.", e);
        }
    }
}
