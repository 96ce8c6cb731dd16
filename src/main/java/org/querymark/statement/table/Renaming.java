package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;
import org.querymark.support.Spelling;

/**
 * A table or a column that an answer has under another name than the model answer.
 *
 * @param table by the answer's name for it
 * @param column null if it is the table itself
 * @param name the right one, in SQL
 */
record Renaming(TableName table, @Nullable String column, String name) {
    /** Each missing name pairs with a surplus one that is near in spelling or, failing that, stands in its place. */
    static Optional<Renaming> first(
            List<TableDefinition> wanted, List<TableDefinition> given, List<TableDefinition> before) {
        List<TablePair> pairs = TablePair.of(wanted, given);
        List<TableName> paired = Lists.map(pairs, TablePair::name);
        for (TableDefinition missing : Lists.filter(wanted, table -> !paired.contains(table.name()))) {
            Optional<TableDefinition> other = given.stream()
                    .filter(table -> !paired.contains(table.name())
                            && (areNear(table.name().name(), missing.name().name())
                                    || 2
                                                    * new TablePair(missing, table)
                                                            .columns()
                                                            .size()
                                            > missing.table().columns().size()))
                    .findFirst();
            if (other.isPresent()
                    && before.stream()
                            .noneMatch(table -> table.name().equals(other.get().name()))) {
                return Optional.of(
                        new Renaming(other.get().name(), null, missing.name().sql()));
            }
        }
        return pairs.stream().flatMap(pair -> ofColumn(pair, before).stream()).findFirst();
    }

    private static Optional<Renaming> ofColumn(TablePair pair, List<TableDefinition> before) {
        Table wanted = pair.wanted().table();
        Table given = pair.given().table();
        List<Column> missing = Lists.filter(wanted.columns(), column -> given.indexOf(column.name()) < 0);
        List<Column> surplus = Lists.filter(
                given.columns(),
                column -> wanted.indexOf(column.name()) < 0
                        && before.stream()
                                .noneMatch(table -> table.name().equals(pair.name())
                                        && table.table().indexOf(column.name()) >= 0));
        BiPredicate<Column, Column> bySpelling = (one, other) -> areNear(one.name(), other.name());
        BiPredicate<Column, Column> byPlace = (one, other) -> one.type().kind()
                        == other.type().kind()
                && (wanted.indexOf(one.name()) == given.indexOf(other.name()) || missing.size() + surplus.size() == 2);
        return Stream.of(bySpelling, byPlace)
                .flatMap(alike -> missing.stream()
                        .flatMap(one -> surplus.stream()
                                .filter(other -> alike.test(one, other))
                                .map(other -> new Renaming(pair.name(), other.name(), Identifiers.quote(one.name())))))
                .findFirst();
    }

    private static boolean areNear(String one, String other) {
        String first = one.toLowerCase(Locale.ROOT).replace("_", "");
        String second = other.toLowerCase(Locale.ROOT).replace("_", "");
        return first.equals(second)
                || (Math.min(first.length(), second.length()) > 1
                        && (first.endsWith(second)
                                || second.endsWith(first)
                                || first.startsWith(second)
                                || second.startsWith(first)))
                || !Spelling.near(first, List.of(second)).isEmpty();
    }

    String old() {
        return column == null ? table.name() : column;
    }

    /** Every place where the script names it. */
    List<Splice> splices(Script script) {
        List<Splice> splices = new ArrayList<>();
        for (Phrase statement : script.statements()) {
            String owner = Script.targets(statement).stream()
                    .map(Token::value)
                    .findFirst()
                    .orElse(
                            Script.object(statement).equals("index")
                                    ? statement
                                            .token(statement.find(0, "on") + 1)
                                            .value()
                                    : Script.subject(statement));
            String referred = owner;
            for (int i = 0, until = 0; i < statement.size(); i++) {
                if (statement.has(i, "references") && statement.has(statement.afterName(i + 1), "(")) {
                    referred = statement.token(statement.afterName(i + 1) - 1).value();
                    until = statement.after(statement.afterName(i + 1));
                }
                boolean namesTable = statement
                                .token(statement.has(i - 1, ".") ? i - 3 : i - 1)
                                .isAny("table", "references", "exists", "into", "from", "update", "on", "join")
                        || statement.has(i + 1, ".");
                if (statement.hasName(i)
                        && statement.token(i).value().equals(old())
                        && (column == null
                                ? namesTable || statement.has(i - 2, "rename", "to")
                                : !namesTable && (i < until ? referred : owner).equals(table.name()))) {
                    splices.add(new Splice(
                            statement
                                    .part(column == null && statement.has(i - 1, ".") ? i - 2 : i, i + 1)
                                    .span(),
                            name));
                }
            }
        }
        return splices;
    }
}
