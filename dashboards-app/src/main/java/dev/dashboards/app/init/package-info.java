/** Proposes a configuration for a database's tables. Start at {@link dev.dashboards.app.init.Proposal}. */
@NullMarked
package dev.dashboards.app.init;

import org.jspecify.annotations.NullMarked;
