package dev.dashboards.app.sources;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.jdbi.source.SqlSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.List;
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

    private static Connection recording(Connection connection, StringBuilder plan) {
        return spy(Connection.class, connection, (method, arguments, result) -> {
            if (!(result instanceof PreparedStatement statement)
                    || !arguments[0].toString().contains("count(")) {
                return result;
            }
            PreparedStatement explain = connection.prepareStatement("explain " + arguments[0]);
            return spy(PreparedStatement.class, statement, (call, values, answer) -> {
                if (call.getName().startsWith("set")) {
                    call.invoke(explain, values);
                } else if (call.getName().equals("close")) {
                    try (explain;
                            ResultSet lines = explain.executeQuery()) {
                        while (lines.next()) {
                            plan.append(lines.getString(1)).append('\n');
                        }
                    }
                }
                return answer;
            });
        });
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
