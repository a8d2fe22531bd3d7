package dev.dashboards.app.init;

import dev.dashboards.app.config.ConfigSchema;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.StartupException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which tables get a query and which a dashboard, and writes the configuration. */
final class Proposer {
    private final Database database;
    private final Inspection found;
    private final Names names = new Names();
    private final List<QueryProposal> queries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<DashboardProposal> dashboards;

    /** A table that the operator names gets a dashboard, whatever its kind. */
    Proposer(Database database, Inspection found, boolean areNamed) {
        this.database = database;
        this.found = found;
        notes.add(found.tenancy().describe());
        found.inferred().forEach(key -> notes.add("Inferred from names and values, since no key is declared: " + key));
        found.wanted().forEach(table -> declare(table, areNamed));
        found.unreadable().forEach(this::leaveOut);
        List<QueryProposal> facts = queries.stream()
                .filter(query -> areNamed
                        || (!found.tenancy().listsTenants(query.table)
                                && TableKind.of(query.table, found.schema()) == TableKind.FACT))
                .toList();
        dashboards = (facts.isEmpty() ? queries : facts)
                .stream()
                        .map(query -> new DashboardProposal(
                                query,
                                query.time.flatMap(time -> DataSpan.of(query.timeTable, time.source(), database))))
                        .sorted(DashboardProposal.byImportance())
                        .toList();
    }

    Proposal propose(DatabaseAddress address) {
        if (queries.isEmpty()) {
            notes.add(address + " has no table to show.");
            throw new StartupException(String.join(System.lineSeparator(), notes.subList(1, notes.size())));
        }
        var yaml = new Yaml()
                .comment("", "yaml-language-server: $schema=" + ConfigSchema.FILE_NAME)
                .comment(
                        "",
                        "Proposed by 'dashboards init'. After an edit, 'dashboards check' tries it on the database.");
        notes.subList(0, 1 + found.inferred().size()).forEach(note -> yaml.comment("", note));
        Map<String, String> secrets = SourceProposal.write(yaml.line(""), address);
        yaml.line("")
                .comment(
                        "",
                        "What widgets may read. Whoever may see a query can filter and sort by each of its columns.")
                .line("queries:");
        leftOut.forEach(note -> yaml.comment("  ", note));
        queries.forEach(query -> query.writeTo(yaml, SourceProposal.NAME));
        yaml.line("")
                .comment("", "Figures for KPIs and charts. One may have filters, such as filters: { Status: Open }.")
                .line("metrics:");
        dashboards.forEach(dashboard -> dashboard.writeMetrics(yaml));
        yaml.line("")
                .comment("", "The catalogue. Each tenant imports its own copy, and edits that in the browser.")
                .line("dashboards:");
        Map<String, String> titles = writeDashboards(yaml);
        return new Proposal(yaml.toString(), notes, secrets, anyTenant(), titles);
    }

    private Map<String, String> writeDashboards(Yaml yaml) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Map<String, String> titles = new LinkedHashMap<>();
        if (dashboards.size() > 1) {
            String overview = names.claim("Overview");
            DashboardProposal.writeOverview(yaml, overview, dashboards, today);
            titles.put(overview, "Overview");
        }
        for (DashboardProposal dashboard : dashboards) {
            dashboard.writeTo(yaml, today);
            titles.put(dashboard.query.name, Names.title(dashboard.query.table.pluralNoun()));
        }
        return titles;
    }

    private void declare(Table table, boolean isNamed) {
        Optional<String> why = Risk.holdsSecrets(table) && !isNamed
                ? Optional.of("its name suggests secrets")
                : found.tenancy().whyLeftOut(table);
        if (why.isPresent()) {
            leaveOut(table.sql(), why.get());
            return;
        }
        var query = new QueryProposal(names.claim(table.name()), table, found.schema(), found.tenancy());
        if (query.fields.isEmpty()) {
            leaveOut(table.sql(), "it has no column that a widget can use");
        } else {
            queries.add(query);
            notes.add(table.sql() + ": " + query.describeTenancy());
        }
    }

    private void leaveOut(String table, String why) {
        leftOut.add(table + ": left out, because " + why);
        notes.add(leftOut.get(leftOut.size() - 1));
    }

    private Optional<String> anyTenant() {
        return Stream.concat(dashboards.stream().map(dashboard -> dashboard.query), queries.stream())
                .filter(query -> query.table.rows() > 0)
                .flatMap(query -> query.selectTenant().stream())
                .flatMap(select -> database.tryRow(database.firstRows(select, 1), List.of()).stream())
                .filter(tenant -> tenant != null && !tenant.isBlank())
                .findFirst();
    }
}
