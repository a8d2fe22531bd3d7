package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.text.Locales;
import io.javalin.http.Context;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A request's query parameters. An empty one counts as absent, and all faults are named together. */
public final class Parameters {

    private final Context context;
    private final Faults faults = new Faults();

    public Parameters(Context context) {
        this.context = context;
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
    }

    public Optional<Integer> integer(String name) {
        return parsed(
                name,
                text -> Optional.of(text)
                        .filter(t -> t.matches("-?\\d{1,10}"))
                        .map(Long::parseLong)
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
}
