package dev.dashboards.app.database;

import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that the jar carries. */
final class Binaries {

    private Binaries() {}

    /** The folder of the bundled programs, or for data of another major version that of the ones that made it. */
    static Path suiting(Path data, Path home) throws IOException {
        String major = Files.isDirectory(data)
                ? Files.readString(data.resolve("PG_VERSION")).strip()
                : "";
        if (major.isEmpty() || Build.postgresVersion().startsWith(major + ".")) {
            return unpackInto(home);
        }
        try (Stream<Path> folders = Files.list(home)) {
            return folders.filter(folder -> folder.getFileName().toString().startsWith("postgres-" + major + "."))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new IOException("its data is PostgreSQL " + major
                            + "'s. Back it up with the release that wrote it, and restore that."))
                    .resolve("bin");
        }
    }

    /** Unpacks them once for each version, and returns their folder. */
    private static Path unpackInto(Path home) throws IOException {
        Path folder = home.resolve("postgres-" + Build.postgresVersion());
        if (!Files.isDirectory(folder)) {
            Path unfinished = emptied(home.resolve("postgres.new"));
            try (var archive = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(bundled())))) {
                for (var entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                    unpack(entry, archive, entry.resolveIn(unfinished));
                }
            }
            Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
        }
        return folder.resolve("bin");
    }

    /** Removes what an interrupted start left at the path. */
    static Path emptied(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return path;
    }

    private static void unpack(TarArchiveEntry entry, InputStream content, Path target) throws IOException {
        Files.createDirectories(entry.isDirectory() ? target : target.resolveSibling("."));
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (entry.isFile()) {
            Files.copy(content, target);
            Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    private static InputStream bundled() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new StartupException("This jar has no embedded PostgreSQL for " + system + " on " + processor
                    + ". Set DASHBOARDS_DATABASE_URL.");
        }
        return archive;
    }
}
