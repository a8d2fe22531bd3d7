package dev.dashboards.app.sources;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.jdbi.dialect.TrinoDialect;
import dev.dashboards.jdbi.source.SqlSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** A source that asks its database for the plan of the statement that reads a count, with that statement's own parameters. */
final class RecordedPlans {
    private final DatabaseAddress address;
    private final DataSource pool;

    /** What a count gave, and how the database would get it. */
    record Counted(int rows, String plan) {}

    RecordedPlans(String url) {
        address = new DatabaseAddress(url, null, null);
        pool = Scratch.UNTIL_EXIT.add(address.pool("plans", 1));
    }

    Counted count(Scope scope) {
        var plan = new StringBuilder();
        DataSource recording = spy(
                DataSource.class,
                pool,
                (method, arguments, connection) ->
                        connection instanceof Connection real ? recording(real, plan) : connection);
        var request = new GroupsRequest(Slice.of(scope.query().name()), List.of(), Measure.COUNT, 0, 1);
        Groups groups = SqlSource.of(recording, address.dialect(), 1).groups(scope, request, Duration.ofMinutes(1));
        return new Counted(groups.all().get(0).value().intValueExact(), plan.toString());
    }

    private Connection recording(Connection connection, StringBuilder plan) {
        return spy(Connection.class, connection, (method, arguments, result) -> {
            if (!(result instanceof PreparedStatement statement)
                    || !arguments[0].toString().contains("count(")) {
                return result;
            }
            List<Binding> bindings = new ArrayList<>();
            return spy(PreparedStatement.class, statement, (call, values, answer) -> {
                if (call.getName().startsWith("set") && values.length > 1) {
                    bindings.add(new Binding(call, List.of(values)));
                } else if (call.getName().equals("close")) {
                    plan.append(explain(connection, arguments[0].toString(), bindings));
                }
                return answer;
            });
        });
    }

    private record Binding(Method setter, List<Object> arguments) {}

    /** Trino explains no statement that has parameters. Its driver sends them as literals anyway, and here all are texts. */
    private String explain(Connection connection, String sql, List<Binding> bindings) throws Exception {
        boolean isTrino = address.dialect() instanceof TrinoDialect;
        Iterator<Binding> next = bindings.iterator();
        String text = isTrino
                ? Pattern.compile("\\?")
                        .matcher(sql)
                        .replaceAll(mark -> "'" + next.next().arguments().get(1) + "'")
                : sql;
        try (PreparedStatement explain = connection.prepareStatement("explain " + text)) {
            for (Binding binding : isTrino ? List.<Binding>of() : bindings) {
                binding.setter().invoke(explain, binding.arguments().toArray());
            }
            var plan = new StringBuilder();
            try (ResultSet lines = explain.executeQuery()) {
                while (lines.next()) {
                    plan.append(lines.getString(1)).append('\n');
                }
            }
            return plan.toString();
        }
    }

    private interface AfterCall {
        Object resultOf(Method method, Object[] arguments, Object result) throws Exception;
    }

    private static <T> T spy(Class<T> type, T real, AfterCall after) {
        return type.cast(Proxy.newProxyInstance(
                RecordedPlans.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        return after.resultOf(method, arguments, method.invoke(real, arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }
}
