package org.querymark.course.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.exchange.Folder;
import org.querymark.exchange.Notes;

/** Inserts an archive's rows under new ids. A row can refer only to rows of the same archive, so to no other course. */
final class Restoration {
    private static final int BATCH = 500;

    private final Records records;
    private final Map<String, Map<Long, Long>> newIds = new HashMap<>();

    Restoration(Records records, Map<Long, Long> accountIds) {
        this.records = records;
        newIds.put(ArchivedTable.ACCOUNT, accountIds);
    }

    /** Returns the new course's id. */
    long insertAll(Folder archive, int version) {
        for (ArchivedTable table : ArchivedTable.ALL) {
            List<String> lines = table.since() > version
                    ? List.of()
                    : archive.file(table.file()).text(new Notes()).lines().toList();
            for (int from = 0; from < lines.size(); from += BATCH) {
                insert(table, lines.subList(from, Math.min(from + BATCH, lines.size())));
            }
        }
        Collection<Long> courses = idsOf(ArchivedTable.COURSE).values();
        if (courses.size() != 1) {
            throw Archives.damaged("it holds " + courses.size() + " courses");
        }
        return courses.iterator().next();
    }

    private void insert(ArchivedTable table, List<String> lines) {
        List<ObjectNode> rows =
                lines.stream().map(line -> Json.read(line, ObjectNode.class)).toList();
        Iterator<?> fresh = rows.get(0).has("id")
                ? records.rows(
                                "SELECT nextval(pg_get_serial_sequence(?1, 'id')) FROM generate_series(1, ?2)",
                                table.name(),
                                rows.size())
                        .iterator()
                : Collections.emptyIterator();
        for (ObjectNode row : rows) {
            long former = row.path("id").asLong();
            row.remove(List.of("id", "join_code"));
            if (fresh.hasNext()) {
                long id = ((Number) fresh.next()).longValue();
                idsOf(table.name()).put(former, id);
                row.put("id", id);
            }
            table.references().forEach((column, target) -> renumber(row, column, target));
        }
        // A column that an earlier version lacks gets its default.
        String columns = records
                .rows(
                        "SELECT CAST(attname AS text) FROM pg_attribute WHERE attrelid = CAST(?1 AS regclass) AND attnum > 0",
                        table.name())
                .stream()
                .map(String.class::cast)
                .filter(rows.get(0)::has)
                .collect(Collectors.joining(", "));
        records.execute(
                "INSERT INTO " + table.name() + " (" + columns + ") SELECT " + columns
                        + " FROM json_populate_recordset(CAST(NULL AS " + table.name() + "), CAST(?1 AS json))",
                Json.write(rows));
    }

    private void renumber(ObjectNode row, String column, String target) {
        JsonNode former = row.path(column);
        if (row.hasNonNull(column)) {
            Long id = idsOf(target).get(former.asLong());
            if (id == null) {
                throw Archives.damaged("a row refers to " + target + " " + former + ", which it lacks");
            }
            row.put(column, id);
        }
    }

    private Map<Long, Long> idsOf(String table) {
        return newIds.computeIfAbsent(table, first -> new HashMap<>());
    }
}
