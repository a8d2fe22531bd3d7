/** Folders, which order a tenant's dashboards and grant nothing. */
@NullMarked
package dev.dashboards.domain.folder;

import org.jspecify.annotations.NullMarked;
