/**
 * Why an operation was refused. Every refusal is a {@link dev.dashboards.domain.fault.DashboardsException} whose
 * message can be shown to the caller.
 */
@NullMarked
package dev.dashboards.domain.fault;

import org.jspecify.annotations.NullMarked;
