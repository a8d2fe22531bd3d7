package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.support.TestPostgres;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/** The contract of a source, answered from the rows of a copy. */
class CopyContractTest extends BaseQuerySourceTest {
    @TempDir
    static Path folder;

    TestCopy copy;

    @Override
    protected QuerySource createSource() {
        TestPostgres database = TestPostgres.create();
        SampleTable.statements(TABLE).forEach(database::execute);
        Query query = SampleTable.query("Samples", "source", TABLE)
                .copy(CopySettings.every(Duration.ofHours(1)))
                .build();
        copy = new TestCopy(
                        builder(), query, PostgresSource.of(database.reusedConnections()), new TestCopy.Invalidations())
                .refresh();
        return copy.source;
    }

    DuckDbCopies.Builder builder() {
        return DuckDbCopies.builder(folder);
    }

    @AfterAll
    void theSourceWasNeverAsked() {
        copy.close();
        assertThat(copy.status().reads().fromSource()).isEmpty();
    }
}
