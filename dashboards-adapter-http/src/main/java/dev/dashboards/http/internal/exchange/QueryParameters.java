package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.text.Locales;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A request's query parameters. An empty one counts as absent, and all faults are named together. */
public final class QueryParameters {

    private final Map<String, List<String>> values;
    private final Faults faults = new Faults();

    public QueryParameters(Context context) {
        this(context.queryParamMap());
    }

    private QueryParameters(Map<String, List<String>> values) {
        this.values = values;
    }

    /** Also reads {@code ?limit=2?start=0}, which Grafana's documentation taught its clients. */
    public static QueryParameters splitAtQuestionMarks(Context context) {
        Map<String, List<String>> values = new HashMap<>();
        context.queryParamMap()
                .forEach((name, given) -> given.forEach(value -> {
                    for (String pair : (name + "=" + value).split("\\?", -1)) {
                        String[] parts = pair.split("=", 2);
                        values.computeIfAbsent(parts[0], first -> new ArrayList<>())
                                .add(parts.length > 1 ? parts[1] : "");
                    }
                }));
        return new QueryParameters(values);
    }

    public Optional<String> text(String name) {
        return texts(name).stream().findFirst();
    }

    /** Every value of a parameter that may be repeated. */
    public Set<String> texts(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The values of a repeated parameter that narrows a search; empty if it is not given. */
    public Optional<Set<String>> anyOf(String name) {
        return Optional.of(texts(name)).filter(given -> !given.isEmpty());
    }

    /** Like {@link #anyOf}, for whole numbers. */
    public Optional<Set<Long>> anyNumberOf(String name) {
        faults.require(
                texts(name).stream().allMatch(text -> wholeNumber(text).isPresent()), name, "must be a whole number");
        return anyOf(name)
                .map(given -> given.stream()
                        .flatMap(text -> wholeNumber(text).stream())
                        .collect(Collectors.toSet()));
    }

    /** True if it is there without a value. Its name ignores case. */
    public boolean flag(String name) {
        List<String> given = values.entrySet().stream()
                .filter(parameter -> parameter.getKey().equalsIgnoreCase(name))
                .flatMap(parameter -> parameter.getValue().stream())
                .toList();
        faults.require(
                given.stream().allMatch(value -> value.matches("(?i)true|false|")), name, "must be true or false");
        return given.stream().anyMatch(value -> !value.equalsIgnoreCase("false"));
    }

    public Optional<Integer> integer(String name) {
        return parsed(
                name,
                text -> wholeNumber(text)
                        .filter(number -> number == number.intValue())
                        .map(Long::intValue),
                "must be a whole number of at most " + Integer.MAX_VALUE);
    }

    public <T> Optional<T> parsed(String name, Function<String, Optional<T>> parser, String otherwise) {
        return text(name).flatMap(text -> {
            Optional<T> value = parser.apply(text);
            faults.require(value.isPresent(), name, otherwise);
            return value;
        });
    }

    /** Runs a step that validates itself, then throws if it or any parameter had a fault. */
    public <T> T finish(Supplier<T> step) {
        T value = faults.attempt("", step);
        faults.throwIfAny();
        return requireNonNull(value);
    }

    /** The parameter {@code locale}; English without it. */
    public Locale locale() {
        return finish(() -> parsed("locale", Locales::parse, Locales.NOT_A_TAG).orElse(Locale.ENGLISH));
    }

    public static Optional<Long> wholeNumber(String text) {
        return text.matches("-?\\d{1,18}") ? Optional.of(Long.parseLong(text)) : Optional.empty();
    }
}
