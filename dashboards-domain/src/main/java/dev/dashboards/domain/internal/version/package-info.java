/** Works out what differs between two contents. Not API. */
@NullMarked
package dev.dashboards.domain.internal.version;

import org.jspecify.annotations.NullMarked;
