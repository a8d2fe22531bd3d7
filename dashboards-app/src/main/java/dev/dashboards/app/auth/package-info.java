/** The server's credentials: its own tokens, JWTs, sign-in links and the cookie. */
@NullMarked
package dev.dashboards.app.auth;

import org.jspecify.annotations.NullMarked;
