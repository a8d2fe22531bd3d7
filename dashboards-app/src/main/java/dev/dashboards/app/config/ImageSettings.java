package dev.dashboards.app.config;

import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.MapProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Reads {@code blobs} and {@code mapProviders}. */
final class ImageSettings {

    private static final int MAX_BLOB_BYTES = 512 << 10;
    private static final int DEFAULT_MAX_ZOOM = 19;
    private static final Map<String, String> IMAGE_TYPES = Map.of(
            "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "webp", "webp", "svg", "svg+xml", "avif",
            "avif");

    private ImageSettings() {}

    /** A URL as it is, or a file as a data URL, which needs no route and no credentials to be shown. */
    static Optional<String> blobUrl(Setting setting, Path folder) {
        return setting.required().text().flatMap(source -> {
            if (source.matches("(https?://|data:image/).+")) {
                return Optional.of(source);
            }
            String type = IMAGE_TYPES.get(
                    source.substring(source.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
            setting.require(
                    type != null,
                    "must be a URL, or a file that ends in one of " + new TreeSet<>(IMAGE_TYPES.keySet()));
            return Optional.ofNullable(type).flatMap(known -> dataUrl(setting, folder, source, known));
        });
    }

    static Optional<MapProvider> mapProvider(String name, Setting setting) {
        List<Setting> given = setting.section("layers").get("layers").items();
        List<MapProvider.Layer> layers =
                given.stream().flatMap(layer -> layer(layer).stream()).toList();
        return layers.size() < given.size() ? Optional.empty() : setting.attempt(() -> new MapProvider(name, layers));
    }

    private static Optional<MapProvider.Layer> layer(Setting setting) {
        Section keys = setting.section("kind", "name", "urlTemplate", "attribution", "maxZoom");
        var kind = keys.get("kind").choice(MapProvider.LayerKind.class).orElse(MapProvider.LayerKind.PLAN);
        return setting.attempt(() -> new MapProvider.Layer(
                kind,
                keys.get("name").text().orElse(WireNames.of(kind)),
                keys.get("urlTemplate").required().text().orElse(""),
                keys.get("attribution").text().orElse(null),
                keys.get("maxZoom").integer(0).orElse(DEFAULT_MAX_ZOOM)));
    }

    private static Optional<String> dataUrl(Setting setting, Path folder, String file, String type) {
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            byte[] bytes = in.readNBytes(MAX_BLOB_BYTES + 1);
            setting.require(bytes.length <= MAX_BLOB_BYTES, "is larger than 512 KiB; serve it from a URL");
            return Optional.of(
                    "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes));
        } catch (IOException | InvalidPathException e) {
            setting.require(false, "the file '" + file + "' cannot be read");
            return Optional.empty();
        }
    }
}
