/** The built-in kinds of widget. {@link dev.dashboards.renderers.BuiltInRenderers} is the only way in. */
@NullMarked
package dev.dashboards.renderers;

import org.jspecify.annotations.NullMarked;
