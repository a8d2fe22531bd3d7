/** What any part of the server needs while it starts. */
@NullMarked
package dev.dashboards.app.startup;

import org.jspecify.annotations.NullMarked;
