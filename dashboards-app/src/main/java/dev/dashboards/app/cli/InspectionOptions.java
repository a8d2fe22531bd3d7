package dev.dashboards.app.cli;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.InitOptions;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.StartupException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that inspect a database are told about it. */
final class InspectionOptions {
    private static final long PROGRESS_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    @Option(names = "--table", paramLabel = "NAME", description = "May be repeated. Default: every table and view")
    List<String> tables = new ArrayList<>();

    @Option(
            names = "--tenant-table",
            paramLabel = "NAME",
            description = "The table whose rows are the tenants. Default: found from keys and names")
    @Nullable
    String tenantTable;

    @Option(
            names = "--tenant-column",
            paramLabel = "NAME",
            description = "The column that holds the tenant, in each table that has it.")
    @Nullable
    String tenantColumn;

    @Option(
            names = "--shared",
            paramLabel = "NAME",
            description = "A table that every tenant may see whole. May be repeated.")
    List<String> shared = new ArrayList<>();

    boolean areGiven() {
        return !options().equals(InitOptions.of(List.of()));
    }

    /** Shows its progress on standard error, once a second. */
    Proposal inspect(String url) {
        if (!DatabaseAddress.isValidForSource(url)) {
            throw new StartupException("--url " + DatabaseAddress.NOT_A_URL);
        }
        var dueNanos = new AtomicLong(System.nanoTime());
        return Proposal.of(
                new DatabaseAddress(url, null, System.getenv(Proposal.PASSWORD_VARIABLE)), options(), step -> {
                    if (System.nanoTime() - dueNanos.get() >= 0) {
                        dueNanos.set(System.nanoTime() + PROGRESS_INTERVAL_NANOS);
                        System.err.println(Console.line(step));
                    }
                });
    }

    private InitOptions options() {
        return new InitOptions(tables, tenantTable, tenantColumn, shared);
    }
}
