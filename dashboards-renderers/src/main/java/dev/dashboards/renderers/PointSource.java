package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetQuery;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a map finds the place of a row. */
sealed interface PointSource {

    BigDecimal MAX_LATITUDE = BigDecimal.valueOf(90);
    BigDecimal MAX_LONGITUDE = BigDecimal.valueOf(180);

    enum Kind {
        LAT_LNG,
        GEOGRAPHY
    }

    /**
     * The fields to read and what to make of them.
     *
     * @param placeable the query without the rows that have no valid place
     * @param place from the values of the fields
     */
    record Located(WidgetQuery placeable, List<Field> fields, Function<List<@Nullable Object>, GeoPoint> place) {}

    Located locate(WidgetQuery query);

    static PointSource read(WidgetConfig source) {
        Kind implied = source.field("geographyColumn").isPresent() ? Kind.GEOGRAPHY : Kind.LAT_LNG;
        return switch (source.choice("kind", Kind.class).orElse(implied)) {
            case LAT_LNG ->
                new LatLng(
                        source.field("latitudeColumn").orElseThrow(source.missing("latitudeColumn")),
                        source.field("longitudeColumn").orElseThrow(source.missing("longitudeColumn")));
            case GEOGRAPHY ->
                new Geography(source.field("geographyColumn").orElseThrow(source.missing("geographyColumn")));
        };
    }

    record LatLng(FieldRef latitude, FieldRef longitude) implements PointSource {

        @Override
        public Located locate(WidgetQuery query) {
            Field north = number(query, latitude);
            Field east = number(query, longitude);
            return new Located(
                    query.where(Condition.of(north, Operator.BETWEEN, MAX_LATITUDE.negate(), MAX_LATITUDE))
                            .where(Condition.of(east, Operator.BETWEEN, MAX_LONGITUDE.negate(), MAX_LONGITUDE)),
                    List.of(north, east),
                    values -> new GeoPoint(
                            (BigDecimal) requireNonNull(values.get(0)), (BigDecimal) requireNonNull(values.get(1))));
        }

        private static Field number(WidgetQuery query, FieldRef ref) {
            Field field = query.field(ref);
            if (field.type() != ColumnType.NUMBER) {
                throw ref.invalid("is not a number column");
            }
            return field;
        }
    }

    record Geography(FieldRef column) implements PointSource {

        @Override
        public Located locate(WidgetQuery query) {
            if (!query.supportsGeography()) {
                throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
            }
            Field declared = query.field(column);
            // PostGIS reads a shape from text too.
            if (declared.type() != ColumnType.GEOGRAPHY && declared.type() != ColumnType.TEXT) {
                throw column.invalid("is not a geography column");
            }
            var field = new Field(declared.name(), ColumnType.GEOGRAPHY, null);
            return new Located(query.where(Condition.of(field, Operator.IS_NOT_NULL)), List.of(field), values ->
                    (GeoPoint) requireNonNull(values.get(0)));
        }
    }
}
