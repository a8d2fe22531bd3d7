package dev.dashboards.domain.render;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what follows the colon in a key such as {@code OrderDate:Month}. */
final class KeySuffix {
    private static final Pattern WIDTH = Pattern.compile("\\d{1,18}(\\.\\d{1,18})?|\\.\\d{1,18}");

    private KeySuffix() {}

    static Dimension apply(FieldRef ref, Field field, String suffix) {
        if (field.type().isTemporal()) {
            return WireNames.parse(TimeBucket.class, suffix)
                    .<Dimension>map(bucket -> new GroupKey(field, bucket))
                    .or(() -> WireNames.parse(DatePart.class, suffix).map(part -> new DatePartKey(field, part)))
                    .orElseThrow(() -> ref.invalid(
                            Stream.<Enum<?>>concat(Arrays.stream(TimeBucket.values()), Arrays.stream(DatePart.values()))
                                    .map(WireNames::of)
                                    .collect(joining(", ", "must end in one of ", ""))));
        }
        if (field.type() != ColumnType.NUMBER) {
            throw ref.invalid("has a suffix, which only a date, a timestamp or a number can have");
        }
        if (!WIDTH.matcher(suffix).matches() || new BigDecimal(suffix).signum() == 0) {
            throw ref.invalid("must end in the width of its bins, which is a positive number such as 50");
        }
        return new BinKey(field, new BigDecimal(suffix));
    }
}
