/** Spring Boot's auto-configuration of the library and its servlet. No other package of this adapter uses Spring. */
@NullMarked
package dev.dashboards.http.internal.spring;

import org.jspecify.annotations.NullMarked;
