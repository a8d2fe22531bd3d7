/** Spring Boot's auto-configuration of the store, the sources and the copies. No other package of this adapter uses Spring. */
@NullMarked
package dev.dashboards.jdbi.internal.spring;

import org.jspecify.annotations.NullMarked;
