package dev.dashboards.domain.internal.capacity;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.function.Supplier;

/** The limit on the data of one render, which holds for each of its statements too. */
public final class ResultLimit {
    /** As estimated heap. */
    public static final long BYTES = 48L << 20;

    private ResultLimit() {}

    /** For a widget whose own data is too large. */
    public static WidgetException exceededByWidget() {
        return new WidgetException(
                WidgetProblem.FAILED,
                "The widget's data is larger than the limit of " + (BYTES >> 20)
                        + " MiB. Ask for fewer rows or columns.");
    }

    /** The context of a statement whose rows are charged to a part of an account. */
    public static StatementContext chargingTo(Supplier<MemoryAccount.Allocation> memory) {
        return new StatementContext(bytes -> {
            if (!memory.get().tryAdd(bytes)) {
                throw exceeded(memory.get().account());
            }
        });
    }

    /** For a widget that does not fit into its request's account. */
    public static WidgetException exceeded(MemoryAccount account) {
        return new WidgetException(
                WidgetProblem.FAILED,
                "The data takes more memory than the limit of " + (account.limit() >> 20) + " MiB for one request.");
    }
}
