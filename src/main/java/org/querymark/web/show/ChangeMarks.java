package org.querymark.web.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;
import org.querymark.statement.TableChange;
import org.querymark.support.Lists;

/** The lines of a table that statements have changed, each with what became of it. */
final class ChangeMarks {
    private static final int MAX_DELETED = 6;

    private ChangeMarks() {}

    /**
     * A new row is taken for an update of the lost row that shares the most values with it, and at least half. Lost rows
     * that are left over follow as deleted.
     */
    static List<Excerpt.Line> of(List<Excerpt.Line> lines, Rows after, Rows before) {
        List<List<@Nullable String>> lost =
                new ArrayList<>(Lists.map(TableChange.notIn(before, after), before.values()::get));
        Map<Integer, Excerpt.Change> changes = new HashMap<>();
        for (int position : TableChange.notIn(after, before)) {
            List<@Nullable String> row = after.values().get(position);
            Optional<List<@Nullable String>> old = lost.stream()
                    .filter(each -> each.size() == row.size()
                            && (2 * differing(each, row).size() <= row.size()
                                    || Objects.equals(each.get(0), row.get(0))))
                    .min(Comparator.comparingInt(each -> differing(each, row).size()));
            old.ifPresent(lost::remove);
            changes.put(
                    position,
                    old.map(each -> new Excerpt.Change("changed", differing(each, row)))
                            .orElse(new Excerpt.Change("inserted", List.of())));
        }
        List<Excerpt.Line> marked = Lists.map(
                lines,
                line -> new Excerpt.Line(
                        line.leftOut(),
                        line.position(),
                        line.cells(),
                        changes.getOrDefault(line.position(), Excerpt.Change.NONE)));
        int hidden = Math.max(0, lost.size() - MAX_DELETED);
        for (int i = hidden; i < lost.size(); i++) {
            marked.add(new Excerpt.Line(
                    i == hidden ? hidden : 0, -1, lost.get(i), new Excerpt.Change("deleted", List.of())));
        }
        return marked;
    }

    private static List<Integer> differing(List<@Nullable String> one, List<@Nullable String> other) {
        return IntStream.range(0, one.size())
                .filter(i -> !Objects.equals(one.get(i), other.get(i)))
                .boxed()
                .toList();
    }
}
