package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.DeclarationsDraft;
import dev.dashboards.application.internal.check.SourceCheck;
import dev.dashboards.application.internal.live.LiveUpdates;
import dev.dashboards.application.internal.pipeline.Ports;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.pipeline.Threads;
import dev.dashboards.application.internal.query.CopiedQueries;
import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.scope.DataVersions;
import dev.dashboards.application.internal.store.WriteTrackingStore;
import dev.dashboards.application.render.RenderObserver;
import dev.dashboards.application.render.UnknownMember;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.copy.CopyContext;
import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Telemetry;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.render.Blobs;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.domain.store.Store;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Builds {@link Dashboards}. A store and an executor are required; declarations may come in any order. */
public final class DashboardsBuilder {

    private static final long DEFAULT_CACHE_BYTES = 32L << 20;

    private final DeclarationsDraft declarations = new DeclarationsDraft();
    private final Map<String, QuerySource> sources = new HashMap<>();
    private @Nullable Store store;
    private int keptVersions;
    private @Nullable Executor executor;
    private @Nullable ScheduledExecutorService scheduler;
    private @Nullable Telemetry telemetry;
    private @Nullable CopyProvider copies;
    private Blobs blobs = (tenant, name) -> Optional.empty();
    private RenderObserver observer = (kind, outcome, time) -> {};
    private Locale defaultLocale = Locale.ENGLISH;
    private Duration widgetTimeout = Duration.ofSeconds(30);
    private Duration realtimeInterval = Duration.ofSeconds(2);
    private long cacheBytes = DEFAULT_CACHE_BYTES;
    private Clock clock = Clock.tickMillis(ZoneOffset.UTC);

    DashboardsBuilder() {}

    /**
     * Where dashboards, versions, shares and registrations are kept. Required. Several instances can share one store.
     */
    public DashboardsBuilder store(Store dashboardStore) {
        store = dashboardStore;
        return this;
    }

    /**
     * Runs renderers and queries, so that a render can time out although one of them hangs. Required. Its tasks block
     * on the database: give it several times as many threads as the sources have connections. The host shuts it down.
     */
    public DashboardsBuilder executor(Executor widgetExecutor) {
        executor = widgetExecutor;
        return this;
    }

    /**
     * Runs timeouts and live updates, so that no thread has to wait for a render. One thread is enough, and the host
     * shuts it down. Without it, each render over HTTP holds one of the server's threads, and no dashboard can be
     * watched.
     */
    public DashboardsBuilder scheduler(ScheduledExecutorService timer) {
        scheduler = timer;
        return this;
    }

    /**
     * Adds a database that queries name as their source.
     *
     * @throws InvalidInputException if the name is taken
     */
    public DashboardsBuilder source(String name, QuerySource source) {
        DeclarationsDraft.putOnce(sources, "sources", name, source);
        declarations.add(name, source.sessionSettings());
        return this;
    }

    /**
     * Keeps the columnar copies of the queries that ask for one, such as {@code DuckDbCopies}. It needs a {@link #scheduler},
     * and refreshes copies on the {@link #executor}.
     */
    @Beta
    public DashboardsBuilder copies(CopyProvider provider) {
        copies = provider;
        return this;
    }

    /**
     * Declares rows that widgets can read. {@link #build} checks that its source exists.
     *
     * @throws InvalidInputException if the name is taken
     */
    public DashboardsBuilder query(Query query) {
        declarations.add(query);
        return this;
    }

    /**
     * Declares a named figure over a query. {@link #build} checks that the query and its columns exist.
     *
     * @throws InvalidInputException if the name is taken
     */
    public DashboardsBuilder metric(Metric metric) {
        declarations.add(metric);
        return this;
    }

    /** Adds a dashboard to the catalogue. */
    public DashboardsBuilder definition(DashboardDefinition definition) {
        declarations.add(definition);
        return this;
    }

    /** Adds a kind of widget. None is there by default. */
    public DashboardsBuilder renderer(WidgetRenderer<?> renderer) {
        declarations.add(renderer);
        return this;
    }

    /** Adds each as {@link #renderer} does. Pass {@code BuiltInRenderers.all()} for the built-in kinds. */
    public DashboardsBuilder renderers(Collection<? extends WidgetRenderer<?>> renderers) {
        renderers.forEach(this::renderer);
        return this;
    }

    /** Adds a page that holds a grid. One with the path {@link PageDefinition#MY_PAGE} replaces the built-in one. */
    public DashboardsBuilder page(PageDefinition page) {
        declarations.add(page);
        return this;
    }

    /** Says where an app is and whether it is trusted. An app needs no entry to register widgets. */
    public DashboardsBuilder app(App app) {
        declarations.add(app);
        return this;
    }

    /** Offers a link to an app as a shortcut widget, until the app registers a widget that overrides it. */
    public DashboardsBuilder homeFeature(HomeFeature feature) {
        declarations.add(feature);
        return this;
    }

    /** Texts by key: titles, column labels ({@code Column:Name}) and the content of static widgets. */
    public DashboardsBuilder messages(Locale locale, Map<String, String> messages) {
        declarations.add(locale, messages);
        return this;
    }

    /** The locale whose messages stand in for missing ones, and of the titles in definitions. English by default. */
    public DashboardsBuilder defaultLocale(Locale locale) {
        defaultLocale = locale;
        return this;
    }

    /** Answers KPIs of the kind {@code iot-telemetry}, which are unavailable without it. */
    public DashboardsBuilder telemetry(Telemetry port) {
        telemetry = port;
        return this;
    }

    /** Resolves the {@code blob:name} sources of images. */
    public DashboardsBuilder blobs(Blobs resolver) {
        blobs = resolver;
        return this;
    }

    /** How long a widget may take, waiting for a connection included. 30 seconds by default. */
    public DashboardsBuilder widgetTimeout(Duration timeout) {
        if (timeout.toMillis() <= 0) {
            throw new InvalidInputException("widgetTimeout", "must be positive");
        }
        widgetTimeout = timeout;
        return this;
    }

    /**
     * How long after one reading a watched {@code Realtime} metric is read again. 2 seconds by default, and at least 1.
     */
    public DashboardsBuilder realtimeInterval(Duration interval) {
        if (interval.toSeconds() < 1) {
            throw new InvalidInputException("realtimeInterval", "must be at least a second");
        }
        realtimeInterval = interval;
        return this;
    }

    /** About how much heap cached results may hold. 32 MiB by default; 0 caches nothing. */
    public DashboardsBuilder cacheBytes(long bytes) {
        if (bytes < 0) {
            throw new InvalidInputException("cacheBytes", "must be 0 or greater");
        }
        cacheBytes = bytes;
        return this;
    }

    /**
     * Limits history: each new version deletes all but the dashboard's first version and its newest {@code count}. By
     * default, or with 0, every version is kept.
     */
    public DashboardsBuilder keepVersions(int count) {
        if (count < 0) {
            throw new InvalidInputException("keepVersions", "must be 0 or greater");
        }
        keptVersions = count;
        return this;
    }

    /**
     * Receives the outcome and duration of every rendered widget. It replaces an earlier observer; by default there is
     * none.
     */
    public DashboardsBuilder observer(RenderObserver widgetTimes) {
        observer = widgetTimes;
        return this;
    }

    /**
     * The source of time for versions, renders and cache expiry. By default the system clock, in whole milliseconds.
     */
    public DashboardsBuilder clock(Clock timeSource) {
        clock = timeSource;
        return this;
    }

    /** What {@link #build} would refuse in the declarations so far. It needs no store and touches no database. */
    public List<Fault> declarationFaults() {
        var faults = new Faults();
        declarations.check(sources.keySet(), faults);
        return faults.toList();
    }

    /**
     * The members of declared widgets' configs that their kinds do not read, each with the nearest known name. Rendering
     * ignores them, so {@link #build} does too; log them, since a misspelt member gives a plausible but wrong figure.
     */
    public List<Fault> declarationWarnings() {
        return declarations.unknownMembers(any -> true);
    }

    /**
     * The {@link #declarationFaults}, or if there are none, what would fail on the databases: in a query's SQL, a
     * column's type, a metric or a definition's widget. A member of a config that is nearly a known one is a
     * fault too. It needs no store, and reads at most 100 values of each column.
     *
     * @param isTried which sources to try, by name
     */
    public List<Fault> faultsOnSources(Predicate<String> isTried) {
        List<Fault> faults = declarationFaults();
        Map<String, QuerySource> tried = new HashMap<>(sources);
        tried.keySet().removeIf(isTried.negate());
        if (!faults.isEmpty()) {
            return faults;
        }
        var check =
                new SourceCheck(declarations.freeze(defaultLocale), new Ports(tried, telemetry, blobs), widgetTimeout);
        return Stream.concat(check.faults().stream(), declarations.unknownMembers(UnknownMember::isNearMiss).stream())
                .toList();
    }

    /**
     * What works on the databases but is probably not meant, such as a policy of row-level security that hides every row. It
     * needs no store, and leaves out the queries that have {@linkplain #faultsOnSources faults}.
     *
     * @param isTried which sources to try, by name
     */
    @Beta
    public List<Fault> warningsOnSources(Predicate<String> isTried) {
        return declarations.queries().stream()
                .filter(query -> sources.containsKey(query.source()) && isTried.test(query.source()))
                .flatMap(query -> requireNonNull(sources.get(query.source())).warnings(query, widgetTimeout).stream()
                        .map(warning ->
                                new Fault("queries." + query.name() + "." + warning.member(), warning.message())))
                .toList();
    }

    /**
     * Builds the library without waiting for a database. Copies start to load in the background.
     *
     * @throws InvalidInputException with everything that is missing or refers to something undeclared
     */
    public Dashboards build() {
        var faults = new Faults();
        faults.require(store != null, "store", "is required");
        faults.require(executor != null, "executor", "is required, because the library starts no thread of its own");
        declarations.check(sources.keySet(), faults);
        var copied = CopiedQueries.of(declarations.queries(), sources);
        copied.check(copies, scheduler != null, faults);
        faults.throwIfAny();
        sources.forEach((name, source) -> {
            if (source.functions().isEmpty()) {
                LoggerFactory.getLogger(DashboardsBuilder.class)
                        .info("The source {} has no functions(), so its aggregates will not share scans.", name);
            }
        });
        var threads = new Threads(requireNonNull(executor), scheduler);
        InvalidationStore invalidations = requireNonNull(store).invalidations();
        var versions = new DataVersions(invalidations);
        var engine = new QueryEngine(
                sources,
                copies == null || scheduler == null
                        ? Map.of()
                        : copies.start(
                                copied.sources(),
                                new CopyContext(threads.executor(), scheduler, clock, invalidations, versions::of)),
                telemetry,
                new ResultCache(cacheBytes, clock),
                versions,
                threads.executor(),
                clock);
        var pipeline = new RenderPipeline(
                new Ports(Map.copyOf(sources), telemetry, blobs), engine, threads, widgetTimeout, clock, observer);
        return new Dashboards(
                new WriteTrackingStore(requireNonNull(store)),
                declarations.freeze(defaultLocale),
                pipeline,
                new LiveUpdates(requireNonNull(store), pipeline, realtimeInterval),
                clock,
                keptVersions);
    }
}
