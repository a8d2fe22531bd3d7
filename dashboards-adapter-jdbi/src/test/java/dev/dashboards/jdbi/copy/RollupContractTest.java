package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** The contract of a source, with each statement answered from a rollup that was learned from it or from an earlier one. */
class RollupContractTest extends CopyContractTest {
    @Override
    protected QuerySource createSource() {
        return new ForwardingQuerySource(super.createSource()) {
            @Override
            public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
                return fromRollup(() -> super.groups(scope, request, timeout));
            }

            @Override
            public ScanResult scan(Scan scan, Duration timeout) {
                return fromRollup(() -> super.scan(scan, timeout));
            }

            @Override
            public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
                return fromRollup(() -> super.aggregate(scope, request, timeout));
            }
        };
    }

    @Override
    DuckDbCopies.Builder builder() {
        return super.builder().rollupPolicy(TestCopy.ALWAYS);
    }

    @Override
    protected int tries() {
        return 60;
    }

    private synchronized <T> T fromRollup(Supplier<T> statement) {
        long before = copy.status().reads().fromRollups();
        T result = statement.get();
        if (copy.status().reads().fromRollups() == before) {
            copy.runBackground();
            result = statement.get();
        }
        assertThat(copy.status().reads().fromRollups())
                .as("statements on rollups")
                .isEqualTo(before + 1);
        return result;
    }
}
