package dev.dashboards.http.grids;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

class GridPropertiesTest {

    private record Box(int top, int bottom, int left, int right) {

        Set<List<Integer>> cells() {
            return IntStream.range(top, bottom)
                    .boxed()
                    .flatMap(row -> IntStream.range(left, right).mapToObj(column -> List.of(row, column)))
                    .collect(Collectors.toSet());
        }
    }

    @Provide
    Arbitrary<List<Box>> boxes() {
        Arbitrary<Integer> start = Arbitraries.of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5);
        Arbitrary<Integer> length =
                Arbitraries.frequency(Tuple.of(1, 0), Tuple.of(12, 1), Tuple.of(4, 2), Tuple.of(3, 3));
        Arbitrary<List<Box>> any = Combinators.combine(start, length, start, length)
                .as((top, height, left, width) -> new Box(top, top + height, left, left + width))
                .list()
                .ofMaxSize(4);
        Arbitrary<List<Box>> plus = Combinators.combine(start, start)
                .as((y, x) -> List.of(new Box(y + 1, y + 2, x, x + 3), new Box(y, y + 3, x + 1, x + 2)));
        return Arbitraries.frequencyOf(Tuple.of(9, any), Tuple.of(1, plus));
    }

    @Property(seed = "20261220", tries = 250)
    void theRulesAgreeWithTheCellsAndAFormCommitsExactlyWhenTheRequestWouldSucceed(
            @ForAll("boxes") List<Box> boxes,
            @ForAll @IntRange(min = 4, max = 7) int rows,
            @ForAll @IntRange(min = 4, max = 7) int columns,
            @ForAll boolean exists) {
        Client user = TestHost.shop().newTenant();
        String target = exists ? user.post(Grid.GRIDS, Grid.on("/my/page", "")).header("Location") : Grid.GRIDS;
        String body = Grid.on(
                "/my/page",
                "'rowCount': " + rows + ", 'columnCount': " + columns + ", "
                        + Grid.widgets(boxes.stream()
                                .map(box -> Grid.at("a", box.top(), box.bottom(), box.left(), box.right()))
                                .toArray(String[]::new)));
        List<String> expected = byCells(boxes, new Box(1, rows + 1, 1, columns + 1));

        Reply form = user.post(target + "/form", body).expect(200);
        Reply write = user.send(exists ? "PATCH" : "POST", target, body);

        assertThat(form.at("/_links").has("commit"))
                .isEqualTo(write.status() < 300)
                .isEqualTo(expected.isEmpty());
        if (expected.isEmpty()) {
            assertThat(write.each("/widgets", "startRow", "endRow", "startColumn", "endColumn"))
                    .isEqualTo(boxes.stream()
                            .map(box -> box.top() + "=" + box.bottom() + "=" + box.left() + "=" + box.right())
                            .toList());
        } else {
            // A box without cells is neither inside nor outside to this model.
            assertThat(Grid.violations(write.expect(422).at("")))
                    .isEqualTo(Grid.violations(form.at("/_embedded/validationErrors/widgets")))
                    .filteredOn(violation -> !violation.contains("outside")
                            || !boxes.get(violation.charAt("widgets".length()) - '0')
                                    .cells()
                                    .isEmpty())
                    .isEqualTo(expected);
        }
    }

    private static List<String> byCells(List<Box> boxes, Box grid) {
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Set<List<Integer>> cells = boxes.get(i).cells();
            if (boxes.stream()
                            .filter(box -> !Collections.disjoint(cells, box.cells()))
                            .count()
                    > 1) {
                expected.add("widgets" + i + ": Widgets overlap.");
            }
            if (!grid.cells().containsAll(cells)) {
                expected.add("widgets" + i + ": Widgets is outside of the grid.");
            }
            if (cells.isEmpty()) {
                expected.add("widgets" + i + ": Widgets end value needs to be larger than the start value.");
            }
        }
        return expected;
    }
}
