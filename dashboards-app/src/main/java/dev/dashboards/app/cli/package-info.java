/** The subcommands. */
@NullMarked
package dev.dashboards.app.cli;

import org.jspecify.annotations.NullMarked;
