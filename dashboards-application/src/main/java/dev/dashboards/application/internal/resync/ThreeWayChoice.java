package dev.dashboards.application.internal.resync;

import dev.dashboards.domain.definition.Conflict;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes each aspect of something from the side that changed it, and from the tenant's if both did. */
record ThreeWayChoice<T>(T base, T theirs, T ours, Consumer<Conflict.Aspect> onConflict) {
    T of(Conflict.Aspect aspect, Function<T, @Nullable Object> value) {
        return by(aspect, (a, b) -> Objects.equals(value.apply(a), value.apply(b)));
    }

    T by(Conflict.Aspect aspect, BiPredicate<T, T> isSame) {
        if (isSame.test(base, theirs) || isSame.test(ours, theirs)) {
            return ours;
        }
        if (isSame.test(base, ours)) {
            return theirs;
        }
        onConflict.accept(aspect);
        return ours;
    }
}
