package dev.dashboards.jdbi.internal.copyfile;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This process's folder of copies, which only its owner can enter. It is a numbered one below the folder that the host
 * named, so that several servers can be given the same.
 */
public final class CopyFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CopyFolder.class);
    private static final Pattern COPY_FILE = Pattern.compile("(\\p{XDigit}{32})-(\\d{1,18})\\.duckdb(\\.wal.*)?");
    private static final String SPILL = "spill";
    private static final String LOCK = "lock";

    private final Path path;
    private final FileChannel lock;

    private CopyFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the first that no other process has, and clears it of all but the whole copies with these fingerprints. */
    public static CopyFolder claim(Path parent, Set<String> fingerprints) throws IOException {
        for (int number = 1; ; number++) {
            Path path = parent.toAbsolutePath().resolve(Integer.toString(number));
            create(path);
            FileChannel channel =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (tryLock(channel)) {
                var folder = new CopyFolder(path, channel);
                restrict(path.resolve(LOCK), "rw-------");
                folder.keepOnly(fingerprints);
                return folder;
            }
            channel.close();
        }
    }

    /** Deletes the copies that an earlier configuration has left, so that their rows do not stay on disk. */
    public static void clearUnused(Path parent) {
        if (Files.isDirectory(parent)) {
            try {
                claim(parent, Set.of()).close();
            } catch (IOException e) {
                LOG.warn("Could not clear {}: {}", parent, e.toString());
            }
        }
    }

    public Path spillFolder() {
        return path.resolve(SPILL);
    }

    /** The newest whole file of a copy. */
    public Optional<Path> newest(String fingerprint) throws IOException {
        long generation = lastGeneration(fingerprint);
        return generation == 0 ? Optional.empty() : Optional.of(fileOf(fingerprint, generation));
    }

    /** A name for the next file of a copy. It also makes the folder again, if that was deleted. */
    public Path next(String fingerprint) throws IOException {
        create(path);
        // The clock keeps it from the name of a file that was deleted by hand and is still open.
        return fileOf(fingerprint, Math.max(lastGeneration(fingerprint) + 1, System.currentTimeMillis()));
    }

    /** All that is in it, spilled data included. */
    public long bytes() {
        return bytesOf(path.toFile());
    }

    /** Of a database's file and its log. */
    public static long bytesOfDatabase(Path file) {
        return withLogs(file).mapToLong(each -> each.toFile().length()).sum();
    }

    /** DuckDB makes its files by the process's umask. */
    public static void restrictDatabase(Path file) throws IOException {
        for (Path each : withLogs(file).filter(Files::exists).toList()) {
            restrict(each, "rw-------");
        }
    }

    public static void deleteDatabase(Path file) {
        withLogs(file).forEach(each -> delete(each.toFile()));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void keepOnly(Set<String> fingerprints) throws IOException {
        for (String name : names()) {
            Matcher copy = COPY_FILE.matcher(name);
            boolean isKept = copy.matches()
                    ? fingerprints.contains(copy.group(1))
                            && Long.parseLong(copy.group(2)) == lastGeneration(copy.group(1))
                    : !name.equals(SPILL) && !COPY_FILE.matcher(name).lookingAt();
            if (!isKept) {
                delete(path.resolve(name).toFile());
            }
        }
    }

    private long lastGeneration(String fingerprint) throws IOException {
        return names().stream()
                .map(COPY_FILE::matcher)
                .filter(copy -> copy.matches() && copy.group(1).equals(fingerprint) && copy.group(3) == null)
                .mapToLong(copy -> Long.parseLong(copy.group(2)))
                .max()
                .orElse(0);
    }

    private Path fileOf(String fingerprint, long generation) {
        return path.resolve(fingerprint + "-" + generation + ".duckdb");
    }

    private List<String> names() throws IOException {
        create(path);
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static Stream<Path> withLogs(Path file) {
        return Stream.of("", ".wal", ".wal.checkpoint", ".wal.recovery").map(suffix -> Path.of(file + suffix));
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }

    private static void create(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            restrict(Files.createDirectories(parent), "rwx------");
        }
        restrict(Files.createDirectories(folder), "rwx------");
    }

    private static void restrict(Path file, String permissions) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        }
    }

    /** Unlike a walk, it does not mind files that vanish meanwhile. */
    private static long bytesOf(File file) {
        File[] children = file.listFiles();
        return children == null
                ? file.length()
                : Arrays.stream(children).mapToLong(CopyFolder::bytesOf).sum();
    }

    private static void delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(CopyFolder::delete);
        if (!file.delete() && file.exists()) {
            LOG.warn("Could not delete {}.", file);
        }
    }
}
