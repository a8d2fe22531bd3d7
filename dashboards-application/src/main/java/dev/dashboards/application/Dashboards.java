package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.document.IncomingDocument;
import dev.dashboards.application.internal.live.LiveUpdates;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.time.Times;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The library. Each method checks the caller's permission at once and returns what that caller may then do; a refusal
 * is a {@link DashboardsException}. It is safe for many threads, owns none, and needs no closing.
 *
 * <pre>{@code
 * Dashboards dashboards = Dashboards.builder()
 *         .store(PostgresStore.migrate(dataSource))
 *         .source("shop", PostgresSource.of(dataSource))
 *         .renderers(BuiltInRenderers.all())
 *         .executor(executor)
 *         .query(orders)
 *         .build();
 * dashboards.view(caller, DashboardRef.uid("sales")).render(RenderRequest.defaults());
 * }</pre>
 */
public final class Dashboards {

    private final Store store;
    private final Declarations declarations;
    private final QueryEngine engine;
    private final LiveUpdates liveUpdates;
    private final Clock clock;
    private final Authorizer authorizer;
    private final DashboardWriter writer;
    private final DashboardRenderer renderer;
    private final DashboardWatcher watcher;

    Dashboards(
            Store store,
            Declarations declarations,
            RenderPipeline pipeline,
            LiveUpdates liveUpdates,
            Clock clock,
            int keptVersions) {
        this.store = store;
        this.declarations = declarations;
        this.engine = pipeline.engine();
        this.liveUpdates = liveUpdates;
        this.clock = clock;
        this.authorizer = new Authorizer(store.dashboards(), store.registrations(), declarations);
        this.writer = new DashboardWriter(store.dashboards(), declarations.messages(), clock, keptVersions);
        this.renderer = new DashboardRenderer(pipeline, clock);
        this.watcher = new DashboardWatcher(store.dashboards(), declarations, authorizer, liveUpdates);
    }

    /** Starts a builder without a store, an executor, sources or widget kinds. */
    public static DashboardsBuilder builder() {
        return new DashboardsBuilder();
    }

    /** What the host declared. Needs {@link Permissions#CATALOG_READ}. */
    public Catalog catalog(Caller caller) {
        authorizer.access(caller).requireEverywhere(Permissions.CATALOG_READ);
        return new Catalog(authorizer.visibility(caller, null));
    }

    /** The tenant's dashboards that the caller may read. Needs {@link Permissions#READ} for at least one. */
    public DashboardFinder find(Caller caller) {
        return new DashboardFinder(authorizer.access(caller));
    }

    /** One dashboard as it is now, to read or render. Needs {@link Permissions#READ} for it. */
    public DashboardView view(Caller caller, DashboardRef ref) {
        return viewOf(caller, authorizer.access(caller).load(ref, Permissions.READ));
    }

    /** One dashboard, to change. Needs {@link Permissions#MANAGE} for it. */
    public DashboardEditor edit(Caller caller, DashboardRef ref) {
        return editorOf(caller, authorizer.access(caller).load(ref, Permissions.MANAGE));
    }

    /** One dashboard's versions, to read, compare and restore. Needs {@link Permissions#MANAGE} for it. */
    public DashboardHistory history(Caller caller, DashboardRef ref) {
        return new DashboardHistory(
                store.dashboards(), declarations.messages(), edit(caller, ref), version -> viewOf(caller, version));
    }

    /**
     * Saves a Grafana-style document as the next version of the dashboard that its {@code uid}, or else its {@code id},
     * names. Without one it becomes a new, published dashboard. Needs {@link Permissions#MANAGE}.
     *
     * @param overwrite whether to save even if the document's {@code version} is not the newest
     * @param message for the history; if blank, one is made from what changed
     */
    public Summary saveDocument(Caller caller, String json, boolean overwrite, String message) {
        return saveDocument(caller, json, overwrite, message, null);
    }

    /**
     * Like {@link #saveDocument(Caller, String, boolean, String)}, and puts the dashboard into a folder in the same write.
     *
     * @param folderUid null leaves the dashboard where it is, and empty text takes it out of its folder
     */
    @Beta
    public Summary saveDocument(
            Caller caller, String json, boolean overwrite, String message, @Nullable String folderUid) {
        return new DocumentSaver(authorizer, writer, caller, folderUid)
                .save(new IncomingDocument(json), overwrite, Revision.checkMessage(message));
    }

    /** Creates dashboards, blank or from a definition. Needs {@link Permissions#MANAGE} throughout the tenant. */
    public DashboardCreator create(Caller caller) {
        authorizer.access(caller).requireEverywhere(Permissions.MANAGE);
        return new DashboardCreator(writer, authorizer.access(caller), null, List.of());
    }

    /**
     * The tenant's dashboard for a definition: its oldest import that is not archived, or else its oldest. If there is none,
     * it is imported as a draft, once even if many calls come at the same time. Finding needs {@link Permissions#READ} for the
     * dashboard, and importing needs {@link Permissions#MANAGE} throughout the tenant.
     */
    @Beta
    public DefinitionCopy findOrImport(Caller caller, String definitionName) {
        return new DefinitionCopies(authorizer.access(caller), writer).findOrImport(definitionName);
    }

    /** The tenant's folders. Each of its methods checks its own permission. */
    @Beta
    public Folders folders(Caller caller) {
        return new Folders(store.folders(), authorizer.access(caller), writer);
    }

    /** The caller's stars. Each of its methods checks its own permission. */
    @Beta
    public Stars stars(Caller caller) {
        return new Stars(store.stars(), authorizer.access(caller));
    }

    /**
     * Renders unsaved widgets. Needs {@link Permissions#MANAGE} throughout the tenant, or for a dashboard that exists. A
     * caller who cannot {@linkplain Caller#canBuildOnData build on data} gets data only from widgets that they could
     * save on one of their dashboards.
     */
    public WidgetPreview preview(Caller caller) {
        return new WidgetPreview(renderer, authorizer.visibilityForPreview(caller), kind -> true, Times.UTC);
    }

    /** The grids on the pages that the caller may see. */
    public Grids grids(Caller caller) {
        return new Grids(authorizer, writer, grid -> viewOf(caller, grid), grid -> editorOf(caller, grid), caller);
    }

    /** The widgets registered in a namespace. The caller must be the app of that name. */
    public Registrations registrations(Caller caller, String namespace) {
        Access.refuseMetricsOnly(caller);
        if (!caller.app().equals(Optional.of(RegistrationId.checkNamespace(namespace)))) {
            throw DashboardsException.forbidden("Only the app '" + namespace + "' can use this namespace.");
        }
        return new Registrations(store.registrations(), caller.tenant(), namespace);
    }

    /** The widgets of apps that the caller may place, with texts in the locale. Needs no permission. */
    public List<OfferedWidget> appWidgets(Caller caller, Locale locale) {
        Access.refuseMetricsOnly(caller);
        return authorizer.appWidgets(caller.tenant()).offeredTo(caller).stream()
                .map(widget -> new OfferedWidget(
                        widget.kind(), widget.type(), widget.title(locale), widget.subtitle(locale), widget.minimum()))
                .toList();
    }

    /** The tenant's public links. Each of its methods checks its own permission. */
    public Shares shares(Caller caller) {
        return new Shares(store.shares(), authorizer.access(caller), clock);
    }

    /** The tenant's annotations. Each of its methods checks its own permission. */
    public Annotations annotations(Caller caller) {
        return new Annotations(store.annotations(), authorizer.access(caller), clock);
    }

    /** What a public link shows. Refused if it is unknown, paused or expired; open it anew for every request. */
    public PublicView openLink(AccessToken token) {
        Share share = store.shares().findByToken(token).orElseThrow(Share::notFound);
        Dashboard dashboard = store.dashboards()
                .find(
                        share.dashboard().tenant(),
                        DashboardRef.id(share.dashboard().id()))
                .orElseThrow(Share::notFound);
        share.requireOpen(dashboard.status(), clock.instant());
        return new PublicView(
                renderer,
                store.annotations(),
                clock,
                authorizer.visibilityThrough(share),
                share.settings(),
                dashboard,
                null);
    }

    /**
     * Declares a query's cached results out of date, for every tenant. Call it after the change of data is committed.
     * It holds here at once, and within a tenth of a second on every server that shares the store.
     */
    public void invalidate(String queryName) {
        invalidateIfVisible(queryName, null, query -> true);
    }

    /** Like {@link #invalidate(String)}, for one tenant's rows. On a query that tenants share it holds for all. */
    public void invalidate(String queryName, String tenant) {
        var faults = new Faults();
        faults.requireText("tenant", tenant, 255);
        faults.throwIfAny();
        invalidateIfVisible(queryName, tenant, query -> true);
    }

    /** For the caller's tenant. Needs {@link Permissions#MANAGE} throughout it, and the query's own permission. */
    public void invalidate(Caller caller, String queryName) {
        authorizer.access(caller).requireEverywhere(Permissions.MANAGE);
        invalidateIfVisible(
                queryName,
                caller.tenant(),
                query -> query.requiredPermission().map(caller::has).orElse(true));
    }

    /** The host's texts for the pages by language tag: its messages whose keys start with {@code Ui:}, without that. */
    public Map<String, Map<String, String>> interfaceMessages() {
        return declarations.messages().startingWith("Ui:");
    }

    /** By kind, the JavaScript that plugins draw their snapshots with. */
    public Map<String, String> browserModules() {
        Map<String, String> modules = new TreeMap<>();
        declarations
                .kinds()
                .forEach((name, kind) ->
                        Optional.ofNullable(kind.browserModule()).ifPresent(code -> modules.put(name, code)));
        return modules;
    }

    /** Compares a dashboard that a caller has read with its definition, and lists that definition's views. */
    public Lineage lineageOf(Summary dashboard, Locale locale) {
        return Lineage.of(dashboard.origin(), declarations, locale);
    }

    /** Whether {@link DashboardView#watch} works, which takes a scheduler. */
    public boolean canWatch() {
        return liveUpdates.isAvailable();
    }

    /** The current counters of this instance, over all tenants. It reads no database and checks no permission. */
    public Statistics statistics() {

        ResultCache cache = engine.cache();
        return new Statistics(
                cache.hits(),
                cache.misses(),
                cache.bytes(),
                engine.runningStatements(),
                engine.waitingStatements(),
                liveUpdates.watchers());
    }

    /** Whether the store answers now, for a health check. It blocks while it asks. */
    public boolean isStoreReachable() {
        return store.isReachable();
    }

    private DashboardView viewOf(Caller caller, Dashboard dashboard) {
        return new DashboardView(authorizer, renderer, watcher, caller, dashboard);
    }

    private DashboardEditor editorOf(Caller caller, Dashboard dashboard) {
        return new DashboardEditor(
                authorizer,
                writer,
                renderer,
                declarations,
                caller,
                dashboard,
                version -> true,
                DashboardEditor.Filing.UNCHANGED);
    }

    private void invalidateIfVisible(String queryName, @Nullable String tenant, Predicate<Query> isVisible) {
        Query query = declarations
                .query(queryName)
                .filter(isVisible)
                .orElseThrow(() -> DashboardsException.notFound("Query '" + queryName + "' is not declared."));
        engine.dataVersions().invalidate(query, tenant);
    }
}
