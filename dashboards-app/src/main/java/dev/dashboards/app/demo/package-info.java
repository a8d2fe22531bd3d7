/** The sample data and dashboards of {@code serve --demo}. */
@NullMarked
package dev.dashboards.app.demo;

import org.jspecify.annotations.NullMarked;
