/** Finds the store's database, runs the embedded one, and pools connections. */
@NullMarked
package dev.dashboards.app.database;

import org.jspecify.annotations.NullMarked;
