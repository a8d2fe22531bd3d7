package dev.dashboards.domain.render;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.query.RefreshHint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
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

    private Rendering(
            List<DataRequest<?>> requests, Function<Answers, ?> snapshot, @Nullable RowsRequest exportedRows) {
        this.requests = List.copyOf(requests);
        this.snapshot = snapshot;
        this.exportedRows = exportedRows;
    }

    /** For a widget that needs no data. */
    public static Rendering of(Object snapshot) {
        return new Rendering(List.of(), answers -> snapshot, null);
    }

    public static <A> Rendering of(DataRequest<A> request, Function<A, ?> snapshot) {
        return ofAll(List.of(request), answers -> snapshot.apply(answers.to(request)));
    }

    public static <A, B> Rendering of(DataRequest<A> first, DataRequest<B> second, BiFunction<A, B, ?> snapshot) {
        return ofAll(List.of(first, second), answers -> snapshot.apply(answers.to(first), answers.to(second)));
    }

    /** For any number of requests, which run at the same time. */
    public static Rendering ofAll(List<DataRequest<?>> requests, Function<Answers, ?> snapshot) {
        return new Rendering(requests, snapshot, null);
    }

    /**
     * Makes the widget's export every row of the request, without its offset and limit. Otherwise a widget can be
     * exported if its snapshot is {@link Exportable}.
     */
    public Rendering exporting(RowsRequest rows) {
        return new Rendering(requests, snapshot, rows);
    }

    public List<DataRequest<?>> requests() {
        return requests;
    }

    public Optional<RowsRequest> exportedRows() {
        return Optional.ofNullable(exportedRows);
    }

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

        <A> A to(DataRequest<A> request);
    }
}
