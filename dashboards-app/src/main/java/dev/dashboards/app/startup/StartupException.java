package dev.dashboards.app.startup;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Something that the operator must put right. The message is all that they are shown. */
public final class StartupException extends RuntimeException {

    public StartupException(String message) {
        super(message);
    }

    /** Adds the first line of the cause's message. */
    public StartupException(String message, Throwable cause) {
        super(message + ": " + reasonOf(cause), cause);
    }

    private static String reasonOf(Throwable cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return requireNonNullElse(cause.getMessage(), cause.toString())
                .strip()
                .lines()
                .findFirst()
                .orElse("");
    }
}
