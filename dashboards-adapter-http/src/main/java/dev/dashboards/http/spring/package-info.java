/** What a Spring Boot application can declare as beans to adjust the auto-configuration. It needs an {@link dev.dashboards.http.Authenticator} bean, and its declarations as beans or in {@code classpath:dashboards.yaml}. */
@NullMarked
package dev.dashboards.http.spring;

import org.jspecify.annotations.NullMarked;
