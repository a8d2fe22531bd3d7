/** What every API shares: authentication, limits, reading bodies and writing replies. */
@NullMarked
package dev.dashboards.http.internal.exchange;

import org.jspecify.annotations.NullMarked;
