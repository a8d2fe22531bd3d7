package dev.dashboards.app.auth;

import dev.dashboards.http.token.TokenRefusedException;
import dev.dashboards.http.token.TokenRefusedException.Reason;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A row of the credentials' table. Whether it has expired is decided by the database's clock. */
record StoredCredential(long id, String claims, boolean isExpired) {

    /** What {@link #from} reads, given the expression for the claims. */
    static String columns(String claims) {
        return "id, " + claims + ", coalesce(expires_at <= now(), false)";
    }

    static StoredCredential from(ResultSet row) throws SQLException {
        return new StoredCredential(row.getLong(1), row.getString(2), row.getBoolean(3));
    }

    static TokenRefusedException unknown() {
        return new TokenRefusedException(
                Reason.UNKNOWN, "The store does not have it. It was used up, ended or never issued.");
    }

    String unexpiredClaims() {
        if (isExpired) {
            throw new TokenRefusedException(Reason.EXPIRED, "Its id is " + id + ", and it expired or was revoked.");
        }
        return claims;
    }
}
