package org.querymark.statement.run;

import java.time.Instant;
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
import org.querymark.parse.Token;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.text.Script;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/** Runs the scripts of one assignment. Thread-safe. */
public final class StatementRunner {
    private final Installation installation;
    private final Schema schema;
    private final Lazy<List<TableDefinition>> definitions;

    public StatementRunner(Installation installation) {
        this.installation = installation;
        schema = installation.schema();
        definitions = new Lazy<>(() -> installation.withScratch(Dataset.EMPTY, Scratch::tables));
    }

    public Installation installation() {
        return installation;
    }

    public Schema schema() {
        return schema;
    }

    /** The instructor's tables. */
    public List<TableDefinition> definitions() {
        return definitions.get();
    }

    public Optional<TableDefinition> definition(TableName table) {
        return definitions().stream().filter(each -> each.name().equals(table)).findFirst();
    }

    /** The name in quotes, which make it safe in every dialect. */
    public static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String reading(TableName table) {
        return reading(table, List.of());
    }

    /** A query for these columns or, if none are named, for all. */
    public static String reading(TableName table, List<String> columns) {
        return "SELECT " + (columns.isEmpty() ? "*" : String.join(", ", Lists.map(columns, StatementRunner::quoted)))
                + " FROM " + (table.schema().equals(TableName.DEFAULT_SCHEMA) ? "" : quoted(table.schema()) + ".")
                + quoted(table.name());
    }

    /** The tables whose rows the script may change: those that it names as targets, and those that depend on them. */
    public List<TableName> changeable(Script script) {
        Set<String> targets = script.statements().stream()
                .flatMap(statement -> Stream.concat(
                        Script.targets(statement).stream().map(Token::value), Stream.of(Script.subject(statement))))
                .collect(Collectors.toSet());
        Set<TableName> reached = closure(named(targets), false);
        boolean anywhere = schema.views().stream()
                        .anyMatch(view -> targets.contains(view.name().name()))
                || !Collections.disjoint(targets, views(script))
                || callsRoutine(script)
                || definitions().stream().anyMatch(table -> table.reacts() && reached.contains(table.name()));
        return Lists.filter(Lists.map(schema.tables(), Table::name), table -> anywhere || reached.contains(table));
    }

    private static List<String> views(Script script) {
        return script.statements().stream()
                .filter(each -> Script.object(each).equals("view"))
                .map(Script::subject)
                .toList();
    }

    private boolean callsRoutine(Script script) {
        Set<String> names = script.names();
        return schema.routines().stream().anyMatch(routine -> names.contains(routine.name()));
    }

    private Set<TableName> named(Set<String> names) {
        return schema.tables().stream()
                .map(Table::name)
                .filter(table -> names.contains(table.name()))
                .collect(Collectors.toSet());
    }

    /** The tables with all their parents, or with all their children. */
    private Set<TableName> closure(Set<TableName> start, boolean upwards) {
        Set<TableName> reached = new HashSet<>(start);
        for (int size = -1; size < reached.size(); ) {
            size = reached.size();
            for (TableDefinition table : definitions()) {
                for (ForeignKey key : table.table().foreignKeys()) {
                    if (reached.contains(upwards ? table.name() : key.parent())) {
                        reached.add(upwards ? key.parent() : table.name());
                    }
                }
            }
        }
        return reached;
    }

    /** The sample rows of the tables that the scripts may read or change, and of their parents. */
    public Dataset sampleFor(List<Script> scripts) {
        Set<TableName> tables = new HashSet<>();
        for (Script script : scripts) {
            Set<String> names = script.names();
            if (schema.views().stream()
                    .anyMatch(view -> names.contains(view.name().name()))) {
                return installation.sampleRows();
            }
            tables.addAll(named(names));
            tables.addAll(changeable(script));
        }
        Set<TableName> needed = closure(tables, true);
        return new Dataset(Lists.filter(installation.sampleRows().tables(), rows -> needed.contains(rows.table())));
    }

    /** What the script does to the rows. Throws {@link InvalidDatasetException} if they break a constraint. */
    public Effect run(Script script, StartingRows start) {
        List<TableName> tables = changeable(script);
        List<TableName> unread = Lists.filter(tables, table -> !start.knows(table));
        return installation.withScratch(start.rows(), scratch -> {
            Instant began = Instant.now();
            Scratch.Run before = unread.isEmpty()
                    ? new Scratch.Run(List.of(), null)
                    : scratch.run(List.of(), Lists.map(unread, StatementRunner::reading));
            if (before.failure() != null) {
                return new Effect(Map.of(), before, began, Instant.now());
            }
            IntStream.range(0, unread.size())
                    .forEach(i -> start.note(unread.get(i), before.results().get(i)));
            Scratch.Run run = scratch.run(script.sql(), Lists.map(tables, StatementRunner::reading));
            Map<TableName, Outcome.Result> changed = new LinkedHashMap<>();
            for (int i = 0; i < tables.size() && run.failure() == null; i++) {
                Outcome.Result after = run.results().get(script.statements().size() + i);
                if (!Effect.sameRows(after.rows(), start.of(tables.get(i)).rows())) {
                    changed.put(tables.get(i), after);
                }
            }
            List<Outcome.Result> own = run.results()
                    .subList(
                            0,
                            Math.min(run.results().size(), script.statements().size()));
            return new Effect(changed, new Scratch.Run(own, run.failure()), began, Instant.now());
        });
    }
}
