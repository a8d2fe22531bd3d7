package dev.dashboards.app.init;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A database's tables, and the foreign keys between them. */
final class Schema {
    final Vendor vendor;
    final List<Table> tables;
    private final Map<Table, List<ForeignKey>> outgoing;
    private final Map<Table, List<ForeignKey>> incoming;

    Schema(Vendor vendor, List<Table> tables, List<ForeignKey> keys) {
        this.vendor = vendor;
        this.tables = tables;
        this.outgoing = keys.stream().collect(Collectors.groupingBy(ForeignKey::from));
        this.incoming = keys.stream().collect(Collectors.groupingBy(ForeignKey::target));
    }

    List<ForeignKey> keysOf(Table table) {
        return outgoing.getOrDefault(table, List.of());
    }

    /** Those of other tables. */
    List<ForeignKey> keysTo(Table table) {
        return incoming.getOrDefault(table, List.of()).stream()
                .filter(key -> !key.from().equals(table))
                .toList();
    }

    Optional<ForeignKey> keyThrough(Table table, Table.Column column) {
        return keysOf(table).stream()
                .filter(key -> key.columns().contains(column))
                .min(Comparator.comparingInt(key -> key.columns().size()));
    }

    Optional<Risk> riskOf(Table table, Table.Column column) {
        return Risk.of(table, column, keyThrough(table, column).isPresent());
    }

    /** The tables that reach any of these through foreign keys, and these themselves. */
    Set<Table> reaching(Collection<Table> targets) {
        Set<Table> found = new HashSet<>(targets);
        for (Deque<Table> next = new ArrayDeque<>(targets); !next.isEmpty(); ) {
            keysTo(next.remove()).stream()
                    .map(ForeignKey::from)
                    .filter(found::add)
                    .forEach(next::add);
        }
        return found;
    }
}
