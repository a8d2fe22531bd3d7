package dev.dashboards.application.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Reads {@code blobs}. */
final class BlobSettings {

    private static final int MAX_BLOB_BYTES = 512 << 10;
    private static final Map<String, String> IMAGE_TYPES = Map.of(
            "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "webp", "webp", "svg", "svg+xml", "avif",
            "avif");

    private BlobSettings() {}

    /** A URL as it is, or a file as a data URL, which needs no route and no credentials to be shown. */
    static Optional<String> blobUrl(Setting setting, BuilderSettings.Neighbours folder) {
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

    private static Optional<String> dataUrl(
            Setting setting, BuilderSettings.Neighbours folder, String file, String type) {
        try (InputStream in = folder.open(file)) {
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
