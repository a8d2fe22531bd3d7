package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.render.UnknownMember;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.render.WidgetConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the members of a config that nothing reads. */
public final class ConfigSpelling {
    /** What the pipeline reads for every kind. */
    private static final List<String> BINDINGS =
            List.of("queryName", "metricName", "metric", "filters", "period", "timeField", "ignoreFilters");

    private static final int MAX_TYPING_ERRORS = 2;
    private static final int LETTERS_PER_ERROR = 3;
    private static final int MAX_REPORTED = 50;

    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<UnknownMember> unknown = new ArrayList<>();

    private ConfigSpelling() {}

    /** Empty for a kind that is not registered, or that neither describes nor reads a member up front. */
    public static List<UnknownMember> unknownMembers(WidgetSpec widget, Map<String, Kind> kinds) {
        Kind kind = kinds.get(widget.kind());
        if (kind == null || !(Json.parse(widget.configJson()).orElse(null) instanceof Map<?, ?> members)) {
            return List.of();
        }
        var spelling = new ConfigSpelling();
        spelling.learn(kind, members);
        if (!spelling.known.isEmpty()) {
            spelling.known.addAll(BINDINGS);
            spelling.inspect("", "", members);
        }
        return spelling.unknown;
    }

    @SuppressWarnings("unchecked") // The names of a JSON object's members are strings.
    private void learn(Kind kind, Map<?, ?> members) {
        kind.description().settings().forEach(setting -> know(setting.member()));
        kind.undescribedMembers().forEach(this::know);
        try {
            kind.renderer()
                    .configure(
                            WidgetConfig.of((Map<String, ?>) members, path -> know(path.replaceAll("\\[\\d+]", ""))));
        } catch (RuntimeException | LinkageError invalid) {
            // Rendering reports it. A misspelt member may well be the cause.
        }
    }

    private void know(String path) {
        known.add(path);
        if (path.contains(".")) {
            know(path.substring(0, path.lastIndexOf('.')));
        }
    }

    /** The prefix is that of the known names, and the place has the indexes of lists too. */
    private void inspect(String prefix, String place, Map<?, ?> members) {
        List<String> names = known.stream()
                .filter(path -> path.regionMatches(true, 0, prefix, 0, prefix.length())
                        && path.indexOf('.', prefix.length()) < 0)
                .toList();
        if (names.isEmpty()) {
            return;
        }
        members.forEach((name, value) -> {
            String path = prefix + name;
            if (known.contains(path)) {
                if (value instanceof Map<?, ?> nested) {
                    inspect(path + ".", place + name + ".", nested);
                } else if (value instanceof List<?> items) {
                    for (int i = 0; i < items.size(); i++) {
                        if (items.get(i) instanceof Map<?, ?> item) {
                            inspect(path + ".", place + name + "[" + i + "].", item);
                        }
                    }
                }
            } else if (unknown.size() < MAX_REPORTED) {
                String nearest = Collections.min(names, Comparator.comparingInt(other -> distance(path, other)));
                int allowed = Math.min(
                        MAX_TYPING_ERRORS, Math.max(1, (nearest.length() - prefix.length()) / LETTERS_PER_ERROR));
                unknown.add(new UnknownMember(
                        place + name, place + nearest.substring(prefix.length()), distance(path, nearest) <= allowed));
            }
        });
    }

    /** How many letters are added, dropped, changed or swapped with a neighbour, ignoring case. */
    public static int distance(String one, String other) {
        String a = one.toLowerCase(Locale.ROOT);
        String b = other.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                edits[i][j] = Math.min(
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                        edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
