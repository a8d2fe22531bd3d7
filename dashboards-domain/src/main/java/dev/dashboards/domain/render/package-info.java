/**
 * The SPI for kinds of widget. Implement {@link dev.dashboards.domain.render.WidgetRenderer}; everything else here is
 * what it is given or returns.
 */
@NullMarked
package dev.dashboards.domain.render;

import org.jspecify.annotations.NullMarked;
