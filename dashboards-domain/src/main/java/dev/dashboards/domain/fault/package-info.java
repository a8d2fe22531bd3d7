/**
 * Why an operation was refused. The library throws a {@link dev.dashboards.domain.fault.DashboardsException}, which has
 * a reason to branch on and a message that can be shown to the caller. Its subclass
 * {@link dev.dashboards.domain.fault.InvalidInputException} lists a {@link dev.dashboards.domain.fault.Fault} for each
 * member that is wrong; {@link dev.dashboards.domain.fault.Faults} collects them.
 */
@NullMarked
package dev.dashboards.domain.fault;

import org.jspecify.annotations.NullMarked;
