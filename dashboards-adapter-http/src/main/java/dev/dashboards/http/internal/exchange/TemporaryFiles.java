package dev.dashboards.http.internal.exchange;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Room on disk for what should not be held in memory. */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    /** A file that is deleted when it is closed. */
    public static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("dashboards", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}
