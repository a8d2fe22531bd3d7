/**
 * Signed tokens, for pages that embed a dashboard. {@link dev.dashboards.http.token.SignedTokens} mints and verifies
 * them, and is itself an {@link dev.dashboards.http.Authenticator}. {@link dev.dashboards.http.token.Claims} converts a
 * caller to and from JSON, for hosts with credentials of their own. {@link
 * dev.dashboards.http.token.AuthenticationLog} is where the reason for a refusal goes.
 */
@NullMarked
package dev.dashboards.http.token;

import org.jspecify.annotations.NullMarked;
