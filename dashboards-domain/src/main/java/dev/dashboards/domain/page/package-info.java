/**
 * The pages of a host that hold a grid, which is a dashboard that is bound to a path. Declare one with
 * {@link dev.dashboards.domain.page.PageDefinition#builder}. Its {@link dev.dashboards.domain.page.PageRule} gives each
 * caller a {@link dev.dashboards.domain.page.PageAccess}, which takes the place of the permissions to read and manage.
 */
@NullMarked
package dev.dashboards.domain.page;

import org.jspecify.annotations.NullMarked;
