package dev.dashboards.app.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.app.database.Schema;
import dev.dashboards.app.startup.StartupException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read through once, and found whole and of a kind that this release knows. */
public final class Archive implements AutoCloseable {
    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(ZipFile zip, Path file) throws IOException {
        this.zip = zip;
        JsonNode json = new JsonMapper().readTree(verified(Manifest.ENTRY));
        if (json.path("format").asInt() > Manifest.FORMAT) {
            throw new StartupException(file + " was written by a newer release, "
                    + json.path("writtenBy").asText() + ". Restore it with that or a later one.");
        }
        manifest = JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .build()
                .treeToValue(json, Manifest.class);
        for (Manifest.Part part : manifest.tables()) {
            verified(Manifest.entryOf(part.table())).close();
        }
    }

    /** Refuses a file that is cut short or damaged. */
    public static Archive open(Path file) {
        try {
            var zip = new ZipFile(file.toFile());
            try {
                return new Archive(zip, file);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (FileSystemException | FileNotFoundException e) {
            throw new StartupException("Cannot read " + file, e);
        } catch (IOException e) {
            throw new StartupException(file + " is truncated, damaged or no backup. Nothing was changed", e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    Manifest manifest() {
        return manifest;
    }

    List<Integer> migrationsOf(Schema schema) {
        return manifest.migrations().getOrDefault(schema.sqlName(), List.of());
    }

    InputStream rowsOf(Manifest.Part part) throws IOException {
        return zip.getInputStream(zip.getEntry(Manifest.entryOf(part.table())));
    }

    /** {@link ZipFile} does not compare checksums itself. */
    private InputStream verified(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " has the wrong checksum");
            }
        }
        return zip.getInputStream(entry);
    }
}
