package dev.dashboards.renderers;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.text.WireNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Colours a column's cells, or draws bars in them. The page applies it.
 *
 * @param column the name under which rows hold the value
 * @param operator for a highlight, how a cell is compared with the value; otherwise null
 * @param color null for the page's own
 */
record CellRule(
        String column,
        Type type,
        @Nullable String operator,
        @Nullable String value,
        @Nullable String color) {
    private static final int MAX_COUNT = 50;
    private static final Set<Operator> COMPARISONS =
            Set.of(Operator.EQ, Operator.NE, Operator.GT, Operator.GTE, Operator.LT, Operator.LTE, Operator.CONTAINS);

    enum Type {
        HIGHLIGHT,
        SCALE,
        BAR
    }

    static List<CellRule> readAll(WidgetConfig config, List<Heading> columns) {
        List<WidgetConfig> rules = config.objects("rules");
        if (rules.size() > MAX_COUNT) {
            throw config.invalid("rules", "must hold at most " + MAX_COUNT + " rules");
        }
        return rules.stream().map(rule -> read(rule, columns)).toList();
    }

    private static CellRule read(WidgetConfig rule, List<Heading> columns) {
        Heading column = Heading.find(columns, rule.field("column").orElseThrow(rule.missing("column")));
        Type type = rule.choice("type", Type.class).orElse(Type.HIGHLIGHT);
        ColumnType columnType = WireNames.parse(ColumnType.class, column.type()).orElseThrow();
        String color = rule.text("color")
                .map(name -> Colors.check(name, rule, "color"))
                .orElse(null);
        if (type != Type.HIGHLIGHT) {
            if (columnType != ColumnType.NUMBER) {
                throw rule.invalid("type", "needs a column of numbers");
            }
            return new CellRule(column.name(), type, null, null, color);
        }
        Operator operator = rule.choice("operator", Operator.class).orElse(Operator.EQ);
        String value = rule.text("value").orElseThrow(rule.missing("value"));
        if (!COMPARISONS.contains(operator) || !operator.fits(columnType)) {
            throw rule.invalid(
                    "operator",
                    "must be one of eq, ne, gt, gte, lt, lte and contains that fits a " + column.type() + " column");
        }
        if (columnType == ColumnType.NUMBER && !value.matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,2})?")) {
            throw rule.invalid("value", "must be a number, such as 1234.5");
        }
        return new CellRule(column.name(), type, operator.wireName(), value, color);
    }
}
