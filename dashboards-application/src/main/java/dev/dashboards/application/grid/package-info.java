/** Grids as requests and replies: rows and columns count from 1, and ends are exclusive. */
@NullMarked
package dev.dashboards.application.grid;

import org.jspecify.annotations.NullMarked;
