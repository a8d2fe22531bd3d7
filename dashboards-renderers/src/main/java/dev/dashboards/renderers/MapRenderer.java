package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One point for each row that has a valid place. */
final class MapRenderer implements BuiltIn<MapConfig> {

    record Point(@Nullable String id, BigDecimal latitude, BigDecimal longitude, Map<String, @Nullable Object> popup) {}

    record Snapshot(
            List<Point> points,
            @Nullable Integer defaultZoom,
            @Nullable GeoPoint defaultCenter,
            int clusterThreshold,
            @Nullable String detailRoute,
            @Nullable String tileUrlTemplate,
            MapConfig.@Nullable LayerKind defaultLayerKind,
            @Nullable String provider,
            List<Heading> popupColumns,
            boolean truncated) {}

    @Override
    public String kind() {
        return "Map";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                6,
                5,
                ConfigSetting.query(),
                ConfigSetting.choice("pointSource.kind", List.of("lat-lng", "geography"))
                        .byDefault("lat-lng"),
                ConfigSetting.field("pointSource.latitudeColumn", ColumnType.NUMBER)
                        .required()
                        .when("pointSource.kind", "lat-lng"),
                ConfigSetting.field("pointSource.longitudeColumn", ColumnType.NUMBER)
                        .required()
                        .when("pointSource.kind", "lat-lng"),
                ConfigSetting.field("pointSource.geographyColumn", ColumnType.GEOGRAPHY)
                        .required()
                        .when("pointSource.kind", "geography"),
                ConfigSetting.fields("popupColumns"),
                ConfigSetting.number("clusterThreshold").byDefault(MapConfig.DEFAULT_CLUSTER_THRESHOLD),
                ConfigSetting.choice("defaultLayerKind", MapConfig.LayerKind.class));
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of(
                "defaultZoom",
                "defaultCenter.latitude",
                "defaultCenter.longitude",
                "detailRoute",
                "tileUrlTemplate",
                "provider");
    }

    @Override
    public MapConfig configure(WidgetConfig config) {
        return MapConfig.read(config);
    }

    @Override
    public Rendering render(MapConfig config, WidgetContext widget) {
        WidgetQuery query = widget.query();
        PointSource.Located located = config.pointSource().locate(query);
        List<Field> popup =
                config.popupColumns().stream().map(query::plainField).distinct().toList();
        List<Field> fields = Stream.of(popup, query.idField().stream().toList(), located.fields())
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Heading> headings = Heading.of(popup, widget);
        int idIndex = query.idField().map(fields::indexOf).orElse(-1);
        List<Integer> placeIndexes =
                located.fields().stream().map(fields::indexOf).toList();

        Function<Row, Point> toPoint = row -> {
            GeoPoint place =
                    located.place().apply(placeIndexes.stream().map(row::get).toList());
            Object id = idIndex < 0 ? null : row.get(idIndex);
            return new Point(
                    id == null ? null : Keys.label(id, ZoneOffset.UTC),
                    place.latitude(),
                    place.longitude(),
                    Heading.byName(headings, row));
        };
        RowsRequest request = located.placeable().rows(fields);
        return Rendering.of(
                        request,
                        rows -> new Snapshot(
                                rows.all().stream().map(toPoint).toList(),
                                config.defaultZoom(),
                                config.defaultCenter(),
                                config.clusterThreshold(),
                                config.detailRoute(),
                                config.tileUrlTemplate(),
                                config.defaultLayerKind(),
                                config.provider(),
                                headings,
                                rows.truncated()))
                .exporting(request);
    }
}
