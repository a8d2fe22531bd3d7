/**
 * The model and the SPI, with no dependency but the JDK.
 *
 * <ul>
 *   <li>A plugin implements {@link dev.dashboards.domain.render.WidgetRenderer}.
 *   <li>A host declares a {@link dev.dashboards.domain.query.Query}, a
 *       {@link dev.dashboards.domain.definition.DashboardDefinition} or a
 *       {@link dev.dashboards.domain.page.PageDefinition}, and says who a {@link dev.dashboards.domain.access.Caller} is.
 * </ul>
 */
@NullMarked
package dev.dashboards.domain;

import org.jspecify.annotations.NullMarked;
