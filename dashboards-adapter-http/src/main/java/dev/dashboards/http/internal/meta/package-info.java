/** What the server says about itself: its OpenAPI document and its health. */
@NullMarked
package dev.dashboards.http.internal.meta;

import org.jspecify.annotations.NullMarked;
