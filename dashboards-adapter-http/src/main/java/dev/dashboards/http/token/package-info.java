/** Signed tokens, for pages that embed a dashboard. Start at {@link dev.dashboards.http.token.SignedTokens}. */
@NullMarked
package dev.dashboards.http.token;

import org.jspecify.annotations.NullMarked;
