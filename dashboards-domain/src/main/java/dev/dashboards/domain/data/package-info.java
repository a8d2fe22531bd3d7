/**
 * Requests for data and their answers, and the ports that answer them. A renderer makes a
 * {@link dev.dashboards.domain.data.DataRequest}; the pipeline narrows it with a
 * {@link dev.dashboards.domain.data.Scope}; a {@link dev.dashboards.domain.data.QuerySource} runs it.
 */
@NullMarked
package dev.dashboards.domain.data;

import org.jspecify.annotations.NullMarked;
