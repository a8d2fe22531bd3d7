/** The documents that apps register: merging, checking, and showing them as widgets. */
@NullMarked
package dev.dashboards.application.internal.registration;

import org.jspecify.annotations.NullMarked;
