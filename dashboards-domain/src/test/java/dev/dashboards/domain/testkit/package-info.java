/**
 * Contract tests for the ports, shipped as the test jar of {@code dashboards-domain}. To check an implementation,
 * extend the test of its port. They need JUnit Jupiter and AssertJ.
 */
@NullMarked
package dev.dashboards.domain.testkit;

import org.jspecify.annotations.NullMarked;
