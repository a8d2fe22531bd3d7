package dev.dashboards.domain.render;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.query.RefreshHint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The data that a widget needs, and how its answers become a snapshot.
 *
 * <p>A snapshot is sent as JSON: a record or map whose values are strings, numbers, booleans, enums (in PascalCase),
 * {@code java.time} values (in ISO 8601), lists, maps and records.
 */
public final class Rendering {

    private final List<DataRequest<?>> requests;
    private final Function<Answers, ?> snapshot;
    private final @Nullable RowsRequest exportedRows;

    private final @Nullable IntFunction<Rendering> exportedPages;
    private final @Nullable WidgetFigures figures;

    private Rendering(
            List<DataRequest<?>> requests,
            Function<Answers, ?> snapshot,
            @Nullable RowsRequest exportedRows,
            @Nullable IntFunction<Rendering> exportedPages,
            @Nullable WidgetFigures figures) {
        this.figures = figures;
        this.exportedPages = exportedPages;
        this.requests = List.copyOf(requests);
        this.snapshot = snapshot;
        this.exportedRows = exportedRows;
    }

    /** For a widget that needs no data. */
    public static Rendering of(Object snapshot) {
        return new Rendering(List.of(), answers -> snapshot, null, null, null);
    }

    /** For one request. The function runs once its result is there, on any thread. */
    public static <A> Rendering of(DataRequest<A> request, Function<A, ?> snapshot) {
        return ofAll(List.of(request), answers -> snapshot.apply(answers.to(request)));
    }

    /** For two requests, which run at the same time. */
    public static <A, B> Rendering of(DataRequest<A> first, DataRequest<B> second, BiFunction<A, B, ?> snapshot) {
        return ofAll(List.of(first, second), answers -> snapshot.apply(answers.to(first), answers.to(second)));
    }

    /** For any number of requests, which run at the same time. */
    public static Rendering ofAll(List<DataRequest<?>> requests, Function<Answers, ?> snapshot) {
        return new Rendering(requests, snapshot, null, null, null);
    }

    /**
     * Makes the widget's export every row of the request, without its offset and limit. Otherwise a widget can be
     * exported if its snapshot is {@link Exportable}.
     */
    public Rendering exporting(RowsRequest rows) {
        return new Rendering(requests, snapshot, rows, null, figures);
    }

    /**
     * Makes the widget's export a series of pages, which are read one by one and are not cached.
     *
     * @param pages from a page's index to a rendering of {@link AggregateRequest}s whose snapshot is an
     *     {@link ExportPage}
     */
    @Beta
    public Rendering exportingPages(IntFunction<Rendering> pages) {
        return new Rendering(requests, snapshot, null, pages, figures);
    }

    /**
     * Says which figures the widget shows. Without it they are taken to be those of its first request for aggregates.
     */
    @Beta
    public Rendering showing(WidgetFigures shown) {
        return new Rendering(requests, snapshot, exportedRows, exportedPages, shown);
    }

    /** The figures whose rows a viewer can ask for; empty if the widget aggregates nothing. */
    @Beta
    public Optional<WidgetFigures> figures() {
        return Optional.ofNullable(figures)
                .or(() -> requests.stream()
                        .flatMap(request -> WidgetFigures.of(request).stream())
                        .findFirst());
    }

    /** What {@link #exportingPages} was given. */
    @Beta
    public Optional<IntFunction<Rendering>> exportedPages() {
        return Optional.ofNullable(exportedPages);
    }

    /** What it needs, in the order given. */
    public List<DataRequest<?>> requests() {
        return requests;
    }

    /** What {@link #exporting} was given. */
    public Optional<RowsRequest> exportedRows() {
        return Optional.ofNullable(exportedRows);
    }

    /**
     * Makes the snapshot.
     *
     * @throws NullPointerException if the function returns null
     */
    public Object snapshot(Answers answers) {
        return requireNonNull(snapshot.apply(answers), "The renderer returned no snapshot.");
    }

    /** That of its most changeable request. */
    public RefreshHint refreshHint() {
        return requests.stream()
                .map(DataRequest::refreshHint)
                .max(Comparator.naturalOrder())
                .orElse(RefreshHint.STATIC);
    }

    /** The answers to a rendering's requests. */
    public interface Answers {

        /** The result of one of the rendering's own requests. */
        <A> A to(DataRequest<A> request);
    }
}
