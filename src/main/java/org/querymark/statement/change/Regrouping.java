package org.querymark.statement.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.schema.Schema;
import org.querymark.schema.TableName;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.Patchwork;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/** Rows may be inserted by one statement or by many. This divides a model answer's as an answer divides its own. */
final class Regrouping {
    private Regrouping() {}

    /** The model answer's text after that; nothing if it stays as it is. */
    static Optional<Script> of(Script model, Script answer, Schema schema) {
        List<Splice> splices = new ArrayList<>();
        Map<TableName, List<Change>> given = inserts(answer, schema);
        inserts(model, schema).forEach((table, wanted) -> {
            List<Change> own = given.getOrDefault(table, List.of());
            int first = model.statements().indexOf(wanted.get(0).statement());
            boolean together = IntStream.range(0, wanted.size())
                    .allMatch(i -> model.statements()
                                    .get(first + i)
                                    .equals(wanted.get(i).statement())
                            && wanted.get(i).columnNames().equals(wanted.get(0).columnNames()));
            if (together && !own.isEmpty() && own.size() != wanted.size()) {
                Change head = wanted.get(0);
                String start = head.statement()
                        .part(0, head.statement().find(0, "values") + 1)
                        .sql();
                List<String> statements =
                        divided(
                                        wanted.stream()
                                                .flatMap(each -> each.rows().stream())
                                                .toList(),
                                        own)
                                .stream()
                                .filter(rows -> !rows.isEmpty())
                                .map(rows -> start + " " + String.join(", ", Lists.map(rows, Phrase::sql)))
                                .toList();
                splices.add(new Splice(
                        head.statement()
                                .span()
                                .cover(wanted.get(wanted.size() - 1).statement().span()),
                        String.join(";\n", statements)));
            }
        });
        return splices.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        model.with(Patchwork.spliced(model.text(), splices).text()));
    }

    private static Map<TableName, List<Change>> inserts(Script script, Schema schema) {
        return script.statements().stream()
                .flatMap(each -> Change.of(each, schema).stream())
                .filter(each -> !each.rows().isEmpty()
                        && each.with().isEmpty()
                        && each.options().isEmpty())
                .collect(Collectors.groupingBy(each -> each.table().name(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The likest rows pair up first. Those that are left go to the last statement. */
    private static List<List<Phrase>> divided(List<Phrase> rows, List<Change> own) {
        record Pair(int statement, Phrase given, Phrase wanted, long shared) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            for (Phrase given : own.get(i).rows()) {
                Set<String> values = Set.copyOf(Lists.map(given.tokens(), Token::value));
                for (Phrase wanted : rows) {
                    pairs.add(new Pair(
                            i,
                            given,
                            wanted,
                            wanted.tokens().stream()
                                    .map(Token::value)
                                    .filter(values::contains)
                                    .count()));
                }
            }
        }
        pairs.sort(Comparator.comparingLong(pair -> -pair.shared()));
        Map<Phrase, Integer> places = new HashMap<>();
        Set<Phrase> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!places.containsKey(pair.wanted()) && taken.add(pair.given())) {
                places.put(pair.wanted(), pair.statement());
            }
        }
        return IntStream.range(0, own.size())
                .mapToObj(i -> Lists.filter(rows, row -> places.getOrDefault(row, own.size() - 1) == i))
                .toList();
    }
}
