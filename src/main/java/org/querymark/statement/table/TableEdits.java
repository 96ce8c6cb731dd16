package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Span;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.TableName;
import org.querymark.statement.run.TableListing;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/**
 * Takes one mismatch out of an answer's text. What the answer has written is changed in its place; anything else
 * takes an ALTER TABLE at the end. The result need not be valid.
 */
final class TableEdits {
    /** Stands for a counter, which each system declares in its own way. */
    static final String NUMBERED = "numbered automatically";

    /**
     * The change.
     *
     * @param splices none if no way was found
     * @param named whether the place is just the name of a table or a column
     * @param how a sentence without its full stop
     */
    record Change(List<Splice> splices, @Nullable Span place, boolean named, String how) {}

    private final Mismatch found;
    private final TableName table;
    private final Script answer;
    private final WrittenTables own;
    private final WrittenTables model;
    private final Function<Phrase, List<String>> columnsOf;

    /** The names of the foreign keys that the instructor has given the table. */
    private final List<String> theirs;

    private final List<Splice> splices = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private @Nullable Span place;

    private TableEdits(Mismatch found, Script answer, ModelTables wanted) {
        this.found = found;
        this.answer = answer;
        table = found.table();
        theirs = wanted.before().stream()
                .filter(each -> each.name().equals(table))
                .flatMap(each -> each.table().foreignKeys().stream())
                .map(ForeignKey::name)
                .toList();
        own = new WrittenTables(answer);
        model = new WrittenTables(wanted.script());
        columnsOf = check -> wanted.tables().stream()
                .filter(each -> each.name().equals(table))
                .flatMap(each -> new TablePair(each, each).columnsOf(check.from(1)).stream())
                .toList();
    }

    static Change of(Mismatch found, Script answer, ModelTables wanted) {
        TableEdits edits = new TableEdits(found, answer, wanted);
        edits.make();
        Span place = Optional.ofNullable(edits.place)
                .or(() -> found.columns().size() == 1
                        ? edits.column(found.columns().get(0))
                                .map(each -> each.token(0).span())
                        : Optional.empty())
                .or(() -> edits.own.nameOf(found.table()))
                .orElse(null);
        return new Change(edits.splices, place, edits.place == null, String.join(". ", edits.steps));
    }

    private void make() {
        switch (found.aspect()) {
            case TABLE -> wholeTable();
            case COLUMN -> wholeColumn(found.columns().get(0));
            case COLUMN_ORDER -> order();
            case TYPE -> type(found.columns().get(0));
            case NOT_NULL, DEFAULT -> ofColumn(found.columns().get(0));
            case KEY, FOREIGN_KEY, CHECK, INDEX -> constraints();
            case DROPPED_COLUMN, OTHER ->
                steps.add((found.wanted().isEmpty() ? "Let the table take more" : "Make the table refuse more")
                        + " of the rows that are alike in `" + TableListing.list(found.columns()) + "`");
        }
    }

    private Optional<Phrase> column(String name) {
        return own.of(Aspect.COLUMN, table, name).map(WrittenTables.Clause::text);
    }

    /** A whole table is not given away. */
    private void wholeTable() {
        if (found.wanted().isEmpty()) {
            own.of(Aspect.TABLE, table).stream()
                    .findFirst()
                    .ifPresentOrElse(
                            clause -> splices.add(new Splice(clause.whole(), "")),
                            () -> append("DROP TABLE " + table.sql()));
            steps.add("Leave no table `" + table.sql() + "`");
            return;
        }
        Optional<Phrase> user = answer.statements().stream()
                .filter(each -> each.names().contains(table.name()) && each.has(0, "create"))
                .findFirst();
        for (WrittenTables.Clause clause : model.of(Aspect.TABLE, table)) {
            user.ifPresentOrElse(
                    each -> splices.add(
                            Splice.at(each.span().start(), clause.text().sql() + ";\n")),
                    () -> append(clause.text().sql()));
        }
        steps.add("Define the table `" + table.sql() + "`");
    }

    private void wholeColumn(String name) {
        Optional<WrittenTables.Clause> written = own.of(Aspect.COLUMN, table, name);
        Optional<WrittenTables.Clause> dropped = own.of(Aspect.DROPPED_COLUMN, table, name);
        String quoted = Identifiers.quote(name);
        if (found.wanted().isEmpty()) {
            written.ifPresentOrElse(
                    clause -> splices.add(new Splice(clause.whole(), "")), () -> alter("DROP COLUMN " + quoted));
            steps.add("Remove the column `" + quoted + "`");
            return;
        }
        Optional<String> right =
                model.of(Aspect.COLUMN, table, name).map(clause -> clause.text().sql());
        String text = right.orElse(quoted + " " + found.wanted().get(0).sql());
        if (written.isPresent()) {
            replace(written.get().text(), text);
        } else if (dropped.isPresent()) {
            remove(dropped.get());
        } else {
            // Constraints of the table must follow all its columns.
            own.elementsOf(table)
                    .flatMap(all -> own.of(Aspect.COLUMN, table).stream()
                            .filter(clause ->
                                    clause.text().span().end() <= all.span().end())
                            .reduce((earlier, later) -> later))
                    .ifPresentOrElse(
                            last -> splices.add(Splice.at(last.text().span().end(), separator() + text)),
                            () -> alter("ADD COLUMN " + text));
            // It may be all that the model answer says.
            steps.add("Add the column `" + quoted + "`");
        }
    }

    private void order() {
        List<Phrase> written = Lists.map(own.of(Aspect.COLUMN, table), WrittenTables.Clause::text);
        List<String> order = found.columns();
        List<Phrase> sorted = written.stream()
                .sorted(Comparator.comparingInt(
                        each -> order.indexOf(each.token(0).value())))
                .toList();
        IntStream.range(0, written.size())
                .forEach(i -> splices.add(
                        new Splice(written.get(i).span(), sorted.get(i).sql())));
        steps.add("Put the columns in the order `" + TableListing.list(order) + "`");
    }

    private String rightType(String name) {
        return model.of(Aspect.TYPE, table, name)
                .map(clause -> clause.text().sql())
                .orElse(
                        found.wanted().isEmpty()
                                ? "integer"
                                : found.wanted().get(0).sql());
    }

    private void type(String name) {
        String right = rightType(name);
        Optional<Phrase> written = own.of(Aspect.TYPE, table, name).map(WrittenTables.Clause::text);
        if (written.isPresent()) {
            replace(written.get(), right);
            return;
        }
        column(name)
                .ifPresentOrElse(
                        text -> splices.add(Splice.at(text.token(0).span().end(), " " + right)),
                        () -> alter("ALTER COLUMN " + Identifiers.quote(name) + " TYPE " + right));
        steps.add("Give `" + Identifiers.quote(name) + "` the type `" + right + "`");
    }

    /** NOT NULL or a default. A counter may be declared by the type. */
    private void ofColumn(String name) {
        Optional<WrittenTables.Clause> written = own.of(found.aspect(), table, name);
        Optional<String> right = found.wanted().stream()
                .findFirst()
                .flatMap(part -> model.of(found.aspect(), table, name)
                        .map(clause -> clause.text().sql())
                        .or(() -> Optional.of(part.sql()).filter(sql -> !sql.equals(NUMBERED))));
        boolean byType = (right.isEmpty() && !found.wanted().isEmpty())
                || (written.isEmpty()
                        && found.given().stream().anyMatch(part -> part.sql().equals(NUMBERED)));
        if (byType) {
            own.of(Aspect.TYPE, table, name)
                    .filter(clause -> !clause.text().sql().equalsIgnoreCase(rightType(name)))
                    .ifPresentOrElse(
                            clause -> replace(clause.text(), rightType(name)),
                            () -> steps.add((found.wanted().isEmpty() ? "Do not have `" : "Have `")
                                    + Identifiers.quote(name) + "` " + NUMBERED));
        }
        if (written.isPresent()) {
            right.ifPresentOrElse(text -> replace(written.get().text(), text), () -> remove(written.get()));
        } else if (right.isPresent()) {
            column(name)
                    .ifPresentOrElse(
                            text -> splices.add(Splice.at(text.span().end(), " " + right.get())),
                            () -> alter("ALTER COLUMN " + Identifiers.quote(name) + " SET " + right.get()));
            steps.add("Add " + code(right.get()) + " to `" + Identifiers.quote(name) + "`");
        } else if (!byType) {
            String words = found.aspect() == Aspect.DEFAULT ? "DEFAULT" : "NOT NULL";
            alter("ALTER COLUMN " + Identifiers.quote(name) + " DROP " + words);
            steps.add("Drop the `" + words + "` of `" + Identifiers.quote(name) + "`");
        }
    }

    private List<String> columnsOf(WrittenTables.Clause clause) {
        return clause.aspect() == Aspect.CHECK ? columnsOf.apply(clause.text()) : clause.columns();
    }

    private List<WrittenTables.Clause> written(WrittenTables text, List<Mismatch.Part> parts) {
        return Lists.filter(
                text.of(found.aspect(), table),
                clause -> parts.stream().anyMatch(part -> Lists.sameElements(part.columns(), columnsOf(clause))));
    }

    /** Checks are taken as the model answer writes them, which is plainer than the catalog. */
    private void constraints() {
        List<Mismatch.Part> inherited = Lists.filter(
                found.given(),
                part -> theirs.contains(part.name()) && !answer.names().contains(part.name()));
        List<WrittenTables.Clause> old = written(own, Lists.filter(found.given(), part -> !inherited.contains(part)));
        List<Mismatch.Part> checks = found.aspect() == Aspect.CHECK
                ? Lists.map(
                        written(model, found.wanted()),
                        clause -> new Mismatch.Part(
                                columnsOf(clause), clause.text().sql(), ""))
                : List.of();
        List<Mismatch.Part> right = new ArrayList<>(checks.isEmpty() ? found.wanted() : checks);
        for (Mismatch.Part part : Lists.filter(
                found.given(),
                each -> inherited.contains(each)
                        || (written(own, List.of(each)).isEmpty()
                                && !each.name().isEmpty()))) {
            alter("DROP CONSTRAINT "
                    + Identifiers.quote(part.name().substring(part.name().lastIndexOf('.') + 1)));
            steps.add("Drop the constraint on `" + TableListing.list(part.columns()) + "`");
        }
        for (WrittenTables.Clause clause : old) {
            Optional<Mismatch.Part> fitting = right.stream()
                    .filter(part -> !clause.text().has(0, "create")
                            && (!clause.inline() || part.columns().equals(columnsOf(clause))))
                    .findFirst();
            fitting.ifPresentOrElse(
                    part -> replace(clause.text(), clause.inline() ? inline(part) : part.sql()), () -> remove(clause));
            fitting.ifPresent(right::remove);
        }
        right.forEach(this::add);
    }

    private static String inline(Mismatch.Part part) {
        return part.sql()
                .replaceFirst("^FOREIGN KEY \\(.*?\\) (?=REFERENCES)", "")
                .replaceFirst("^(PRIMARY KEY|UNIQUE) \\(.*", "$1");
    }

    private void add(Mismatch.Part part) {
        Optional<Phrase> column =
                part.columns().size() == 1 ? column(part.columns().get(0)) : Optional.empty();
        if (found.aspect() == Aspect.INDEX) {
            append("CREATE INDEX " + Identifiers.quote(table.name() + "_" + String.join("_", part.columns())) + " ON "
                    + table.sql() + " (" + TableListing.list(part.columns()) + ")");
            steps.add("Create an index on `" + TableListing.list(part.columns()) + "`");
        } else if (column.isPresent()) {
            splices.add(Splice.at(column.get().span().end(), " " + inline(part)));
            steps.add("Add " + code(inline(part)) + " to `" + TableListing.list(part.columns()) + "`");
        } else {
            own.elementsOf(table)
                    .ifPresentOrElse(
                            all -> splices.add(Splice.at(all.span().end(), separator() + part.sql())),
                            () -> alter("ADD " + part.sql()));
            steps.add("Add " + code(part.sql()) + " to the table");
        }
    }

    /** A comma, and the line break and indentation that the table's last element has. */
    private String separator() {
        List<Phrase> items = own.elementsOf(table).map(Phrase::items).orElse(List.of());
        String before = items.isEmpty() || items.get(items.size() - 1).isEmpty()
                ? ""
                : answer.text().substring(0, items.get(items.size() - 1).span().start());
        String indent = before.substring(before.lastIndexOf('\n') + 1);
        return before.contains("\n") && indent.isBlank() ? ",\n" + indent : ", ";
    }

    private static String code(String sql) {
        return "`" + sql.replaceAll("\\s+", " ") + "`";
    }

    private void replace(Phrase old, String text) {
        splices.add(new Splice(old.span(), text));
        steps.add("Change " + old.shortened() + " to " + code(text));
        place = place == null ? old.span() : place;
    }

    /** Two neighbours in a list may both claim the comma between them. */
    private void remove(WrittenTables.Clause clause) {
        int taken = splices.stream()
                .map(Splice::span)
                .filter(span -> span.start() < clause.whole().start())
                .mapToInt(Span::end)
                .filter(end -> end <= clause.whole().end())
                .max()
                .orElse(0);
        splices.add(new Splice(
                new Span(Math.max(taken, clause.whole().start()), clause.whole().end()), ""));
        steps.add("Remove " + clause.text().shortened()
                + (clause.inline() && !clause.columns().isEmpty()
                        ? " from `" + TableListing.list(clause.columns()) + "`"
                        : ""));
        place = place == null ? clause.text().span() : place;
    }

    private void alter(String action) {
        append("ALTER TABLE " + table.sql() + " " + action);
    }

    private void append(String statement) {
        int end = answer.span().end();
        boolean ended = answer.text().startsWith(";", end);
        splices.add(ended ? Splice.at(end + 1, "\n" + statement + ";") : Splice.at(end, ";\n" + statement));
    }
}
