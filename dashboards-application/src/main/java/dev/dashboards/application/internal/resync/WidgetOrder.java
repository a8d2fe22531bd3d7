package dev.dashboards.application.internal.resync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Puts the widgets that follow the definition into its order, around those that the tenant placed. */
final class WidgetOrder {
    private WidgetOrder() {}

    /** Takes the copy's widgets in their order, and then the new ones in theirs. */
    static List<MergedWidget> of(List<MergedWidget> widgets) {
        List<MergedWidget> followers = widgets.stream()
                .filter(widget -> widget.versions().followsOrder())
                .sorted(Comparator.comparingInt(widget ->
                        requireNonNull(widget.versions().theirs()).spec().position()))
                .toList();
        List<MergedWidget> order = new ArrayList<>(widgets.stream()
                .filter(widget -> widget.versions().ours() != null)
                .toList());
        if (isReordered(followers)) {
            Iterator<MergedWidget> inTurn = followers.stream()
                    .filter(widget -> widget.versions().ours() != null)
                    .iterator();
            order.replaceAll(widget -> widget.versions().followsOrder() ? inTurn.next() : widget);
        }
        for (int i = 0; i < followers.size(); i++) {
            if (followers.get(i).versions().ours() == null) {
                order.add(i == 0 ? 0 : order.indexOf(followers.get(i - 1)) + 1, followers.get(i));
            }
        }
        return numbered(order);
    }

    private static boolean isReordered(List<MergedWidget> inTheirOrder) {
        List<Integer> before = inTheirOrder.stream()
                .flatMap(widget -> Stream.ofNullable(widget.versions().base()))
                .map(base -> base.spec().position())
                .toList();
        return !before.equals(before.stream().sorted().toList());
    }

    /** The tenant's own positions stay. Widgets may share one, and then keep this order. */
    private static List<MergedWidget> numbered(List<MergedWidget> order) {
        List<MergedWidget> numbered = new ArrayList<>();
        int least = 0;
        for (int i = 0; i < order.size(); i++) {
            int most = order.subList(i, order.size()).stream()
                    .filter(widget -> !widget.versions().followsOrder())
                    .mapToInt(widget -> widget.wanted().spec().position())
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
            int position = Math.max(least, Math.min(order.get(i).wanted().spec().position(), most));
            numbered.add(order.get(i).with(spec -> spec.position(position)));
            least = position;
        }
        return numbered;
    }
}
