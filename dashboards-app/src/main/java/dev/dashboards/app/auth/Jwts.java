package dev.dashboards.app.auth;

import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.http.token.SignedTokens;
import java.util.Map;
import java.util.Optional;

/** The operator's secret for JWTs. */
public final class Jwts {

    private static final String SECRET_VARIABLE = "DASHBOARDS_JWT_SECRET";

    private Jwts() {}

    /** Empty if the environment has no secret. */
    public static Optional<SignedTokens> from(Map<String, String> environment) {
        try {
            return Optional.ofNullable(environment.get(SECRET_VARIABLE))
                    .filter(secret -> !secret.isEmpty())
                    .map(SignedTokens::withSecret);
        } catch (InvalidInputException e) {
            throw new StartupException(SECRET_VARIABLE, e);
        }
    }
}
