package dev.dashboards.app.init;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The many-to-one joins of one query. Each is a left join on a unique key, so it keeps the number of rows, and
 * PostgreSQL leaves it out of a statement that reads none of its columns.
 */
final class JoinTree {
    private static final int MAX_DEPTH = 3;
    private static final int MAX_JOINS = 12;

    /**
     * A table in the query.
     *
     * @param path the keys that lead to it; none for the query's own table
     */
    record Node(Table table, String alias, List<ForeignKey> path) {
        String sqlOf(Table.Column column) {
            return alias + "." + column.sql();
        }

        /** What it is to the query's rows. */
        String role() {
            return path.isEmpty() ? "" : path.get(path.size() - 1).role();
        }
    }

    final Node root;
    private final Schema schema;
    private final Tenancy tenancy;
    private final Map<List<ForeignKey>, Node> nodes = new LinkedHashMap<>();
    private final Set<Node> used = new HashSet<>();
    private final Set<String> aliases =
            new HashSet<>(Set.of("as", "at", "by", "do", "if", "in", "is", "no", "of", "on", "or", "to"));
    private final Optional<Tenancy.Path> tenantPath;
    private final Optional<String> tenant;

    JoinTree(Table table, Schema schema, Tenancy tenancy) {
        this.schema = schema;
        this.tenancy = tenancy;
        this.root = new Node(table, aliasFor(table), List.of());
        nodes.put(root.path(), root);
        this.tenantPath = tenancy.pathOf(table);
        this.tenant = tenantPath.map(path -> tenantOf(root, path));
    }

    /** The expression for a row's tenant; empty if the query is shared. */
    Optional<String> tenant() {
        return tenant;
    }

    /** The tables whose columns the query may show, nearest first. Only the query's own keys may lead to one twice. */
    List<Node> reachable() {
        List<Node> found = new ArrayList<>(List.of(root));
        for (int i = 0; i < found.size(); i++) {
            Node from = found.get(i);
            for (ForeignKey key : schema.keysOf(from.table())) {
                boolean isNew = found.stream()
                        .noneMatch(
                                node -> node.table().equals(key.target()) && (!from.equals(root) || node.equals(root)));
                if (isNew && from.path().size() < MAX_DEPTH && found.size() <= MAX_JOINS && mayShow(key.target())) {
                    found.add(child(from, key));
                }
            }
        }
        return found.subList(1, found.size());
    }

    /** Joins the node's table, and returns the expression with null in place of any other tenant's value. */
    String guarded(Node node, String expression) {
        List<String> conditions = new ArrayList<>();
        for (Node step : use(node)) {
            otherPathOf(step)
                    .filter(path -> !path.keys().isEmpty())
                    .ifPresent(path -> conditions.add(isOwnTenant(tenantOf(step, path), path)));
        }
        return conditions.isEmpty()
                ? expression
                : "case when " + conditions.stream().distinct().collect(Collectors.joining(" and ")) + " then "
                        + expression + " end";
    }

    /** The lines from {@code from} on, with the joins that have been used. */
    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("from " + root.table().sql() + " " + root.alias()));
        for (Node node : nodes.values()) {
            if (used.contains(node)) {
                ForeignKey key = node.path().get(node.path().size() - 1);
                Node parent = requireNonNull(
                        nodes.get(node.path().subList(0, node.path().size() - 1)));
                Stream<String> onKey = IntStream.range(0, key.columns().size())
                        .mapToObj(i -> node.sqlOf(key.targetColumns().get(i)) + " = "
                                + parent.sqlOf(key.columns().get(i)));
                Stream<String> onTenant = otherPathOf(node)
                        .filter(path -> path.keys().isEmpty())
                        .map(path -> isOwnTenant(node.sqlOf(path.column()), path))
                        .stream();
                lines.add("left join " + node.table().sql() + " " + node.alias() + " on "
                        + Stream.concat(onKey, onTenant).distinct().collect(Collectors.joining(" and ")));
            }
        }
        return lines;
    }

    private String isOwnTenant(String other, Tenancy.Path path) {
        return schema.vendor.isSameTenant(other, tenant.orElseThrow(), path.column());
    }

    private boolean mayShow(Table table) {
        return !Risk.holdsSecrets(table)
                && !tenancy.listsTenants(table)
                && tenancy.pathOf(table)
                        .map(path -> tenantPath
                                .filter(own ->
                                        own.column().type() == path.column().type())
                                .isPresent())
                        .orElseGet(() -> tenancy.isReferenceData(table));
    }

    /** How a node's rows reach their tenant, unless they are what gives the query's rows theirs. */
    private Optional<Tenancy.Path> otherPathOf(Node node) {
        boolean givesTheTenant = tenantPath
                .filter(own -> Collections.indexOfSubList(own.keys(), node.path()) == 0)
                .isPresent();
        return givesTheTenant ? Optional.empty() : tenancy.pathOf(node.table());
    }

    private String tenantOf(Node node, Tenancy.Path path) {
        Node last = node;
        for (ForeignKey key : path.keys()) {
            last = child(last, key);
        }
        use(last);
        return last.sqlOf(path.column());
    }

    /** Returns the joins that lead to the node, with its own. */
    private List<Node> use(Node node) {
        List<Node> steps = IntStream.rangeClosed(1, node.path().size())
                .mapToObj(end -> requireNonNull(nodes.get(node.path().subList(0, end))))
                .toList();
        used.addAll(steps);
        return steps;
    }

    private Node child(Node parent, ForeignKey key) {
        return nodes.computeIfAbsent(
                Stream.concat(parent.path().stream(), Stream.of(key)).toList(),
                path -> new Node(key.target(), aliasFor(key.target()), path));
    }

    /** At most two letters, since the only keywords that are so short are known. */
    private String aliasFor(Table table) {
        String initials = table.noun().replaceAll("(\\S)\\S* ?", "$1").replaceAll("[^a-z]", "");
        String wanted = initials.isEmpty() ? "t" : initials.substring(0, Math.min(2, initials.length()));
        String alias = wanted;
        for (int number = 2; !aliases.add(alias); number++) {
            alias = wanted + number;
        }
        return alias;
    }
}
