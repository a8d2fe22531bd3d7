package dev.dashboards.domain.data;

import dev.dashboards.domain.query.ColumnType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values of the Java types that {@link ColumnType} names; any may be null. Numbers have no trailing zeros. */
public record Row(List<@Nullable Object> values) {

    public Row {
        values = Collections.unmodifiableList(new ArrayList<>(values));
    }

    public static Row of(@Nullable Object... values) {
        return new Row(Arrays.asList(values));
    }

    public @Nullable Object get(int index) {
        return values.get(index);
    }
}
