package dev.dashboards.app.auth;

import org.jspecify.annotations.Nullable;

/** Why someone could not be signed in. The message is for them, and the cause for the log. */
final class SignInFailure extends RuntimeException {
    final int status;

    SignInFailure(int status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }
}
