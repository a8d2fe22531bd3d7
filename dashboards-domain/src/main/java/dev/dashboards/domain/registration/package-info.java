/** Kinds of widget that other apps contribute, and what the host says about those apps. */
@NullMarked
package dev.dashboards.domain.registration;

import org.jspecify.annotations.NullMarked;
