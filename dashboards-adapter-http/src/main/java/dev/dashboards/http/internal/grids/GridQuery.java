package dev.dashboards.http.internal.grids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.internal.exchange.QueryParameters;
import io.javalin.http.Context;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a list of grids.
 *
 * @param offset the page's number, from 1
 * @param kept the filters and the order as they were sent, for the paging links
 */
record GridQuery(int offset, int pageSize, Predicate<String> onPage, List<GridOrder> order, String kept) {

    private static final int DEFAULT_PAGE_SIZE = 30;
    private static final int MAX_PAGE_SIZE = 1_000;

    static GridQuery read(Context context, String basePath) {
        var parameters = new QueryParameters(context);
        int offset = number(parameters, "offset", 1, Integer.MAX_VALUE - 1).orElse(1);
        int pageSize = number(parameters, "pageSize", 0, MAX_PAGE_SIZE).orElse(DEFAULT_PAGE_SIZE);
        Predicate<String> onPage = parameters
                .parsed(
                        "filters",
                        text -> each(text, filter -> filterOf(filter, basePath)),
                        "must be a list such as [{\"page\": {\"operator\": \"=\", \"values\": [\"/my/page\"]}}]")
                .orElse(List.of())
                .stream()
                .reduce(page -> true, Predicate::and);
        List<GridOrder> order = parameters
                .parsed(
                        "sortBy",
                        text -> each(text, GridQuery::orderOf),
                        "must be a list such as [[\"id\", \"desc\"]], of id, createdAt or updatedAt")
                .orElse(List.of());
        String kept = Stream.of("filters", "sortBy")
                .flatMap(name -> parameters
                        .text(name)
                        .map(value -> "&" + name + "="
                                + URLEncoder.encode(value, UTF_8).replace("+", "%20"))
                        .stream())
                .collect(joining());
        return parameters.finish(() -> new GridQuery(offset, pageSize, onPage, order, kept));
    }

    long skipped() {
        return (offset - 1L) * pageSize;
    }

    /** The query string of a page of the same list. */
    String at(Object otherOffset, Object otherPageSize) {
        return "?offset=" + otherOffset + "&pageSize=" + otherPageSize + kept;
    }

    private static Optional<Integer> number(QueryParameters parameters, String name, int min, int clampedTo) {
        return parameters.parsed(
                name,
                text -> Optional.of(text)
                        .filter(t -> t.matches("\\d+"))
                        .map(t -> new BigInteger(t)
                                .min(BigInteger.valueOf(clampedTo))
                                .intValue())
                        .filter(n -> n >= min),
                "must be a whole number of at least " + min);
    }

    /** Empty unless the text is a JSON array whose items are all understood. */
    private static <T> Optional<List<T>> each(String text, Function<@Nullable Object, Optional<T>> parser) {
        if (!(Json.parse(text).orElse(null) instanceof List<?> items)) {
            return Optional.empty();
        }
        List<T> parsed =
                items.stream().flatMap(item -> parser.apply(item).stream()).toList();
        return parsed.size() == items.size() ? Optional.of(parsed) : Optional.empty();
    }

    private static Optional<Predicate<String>> filterOf(@Nullable Object item, String basePath) {
        if (item instanceof Map<?, ?> filter
                && filter.size() == 1
                && filter.get(filter.containsKey("scope") ? "scope" : "page") instanceof Map<?, ?> condition
                && condition.get("values") instanceof List<?> values
                && values.stream().allMatch(String.class::isInstance)) {
            Set<String> pages = values.stream()
                    .map(value -> GridRequests.pageOf((String) value, basePath))
                    .collect(Collectors.toSet());
            Predicate<String> isListed = pages::contains;
            return Optional.ofNullable(
                    Map.of("=", isListed, "!", isListed.negate()).get(String.valueOf(condition.get("operator"))));
        }
        return Optional.empty();
    }

    private static Optional<GridOrder> orderOf(@Nullable Object item) {
        if (item instanceof List<?> pair
                && pair.size() == 2
                && String.valueOf(pair.get(1)).matches("asc|desc")) {
            return WireNames.parse(GridOrder.Key.class, String.valueOf(pair.get(0)))
                    .map(key -> new GridOrder(key, "desc".equals(pair.get(1))));
        }
        return Optional.empty();
    }
}
