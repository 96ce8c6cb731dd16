package org.querymark.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.TableName;

/** Prints trees as SQL that a dialect reads with the same meaning: PostgreSQL, unless a notation is given. */
public final class SqlPrinter {
    private final PrintedNames names;
    private final ExpressionPrinter expressions;
    private final Notation notation;
    private int fillers;

    private SqlPrinter(Node root, Notation notation) {
        this.notation = notation;
        names = new PrintedNames(root);
        expressions = new ExpressionPrinter(names, this::query, notation);
    }

    public static String print(Query query) {
        return within(query).query(query);
    }

    /** A printer for parts of {@code root}, which names their columns as the whole would. Not thread-safe. */
    public static SqlPrinter within(Node root) {
        return within(root, Notation.POSTGRESQL);
    }

    public static SqlPrinter within(Node root, Notation notation) {
        return new SqlPrinter(root, notation);
    }

    /** Any part of the root, or a new node that reads only sources of the root. */
    public String part(Node node) {
        if (node instanceof Query query) {
            return query(query);
        }
        if (node instanceof Relation relation) {
            return relation(relation);
        }
        if (node instanceof Output output) {
            return output(output);
        }
        if (node instanceof SortKey key) {
            return expressions.sortKey(key);
        }
        if (node instanceof Limit limit) {
            return limit(limit).strip();
        }
        if (node instanceof CommonTable table) {
            return commonTable(table);
        }
        return node instanceof Case.When when ? expressions.when(when) : expressions.print((Expression) node);
    }

    private String query(Query query) {
        if (query instanceof Select select) {
            return select(notation.written(select));
        }
        if (query instanceof SetOperation set) {
            String operator = " " + set.operator() + (set.all() ? " ALL " : " ");
            return branches(set.branches(), operator)
                    + clause(" ORDER BY ", set.orderBy(), expressions::sortKey)
                    + limit(set.limit());
        }
        if (query instanceof With with) {
            boolean recursive = with.tables().stream().anyMatch(CommonTable::recursive);
            String body = with.body() instanceof With ? wrapped(with.body()) : query(with.body());
            return (clause(recursive ? "WITH RECURSIVE " : "WITH ", with.tables(), this::commonTable) + " " + body)
                    .stripLeading();
        }
        return clause("VALUES ", ((Values) query).rows(), row -> "(" + expressions.list(row.fields()) + ")");
    }

    /** PostgreSQL allows a query one WITH clause, however it is parenthesised. */
    private String wrapped(Query query) {
        return "SELECT * FROM (" + query(query) + ") AS nested";
    }

    private String branches(List<Query> branches, String operator) {
        StringJoiner sql = new StringJoiner(operator);
        branches.forEach(branch -> sql.add(notation.branch(branch, sql.length() == 0, query(branch))));
        return sql.toString();
    }

    private String commonTable(CommonTable table) {
        return notation.name(names.commonTable(table.id(), table.name()))
                + columnAliases(table.query(), table.columnAliases())
                + " AS (" + query(table.query()) + ")";
    }

    private String select(Select select) {
        StringBuilder sql = new StringBuilder(select.distinct() ? "SELECT DISTINCT" : "SELECT");
        if (!select.distinctOn().isEmpty()) {
            sql.append(clause(" DISTINCT ON (", select.distinctOn(), key -> key(key, select)))
                    .append(")");
        }
        // PostgreSQL allows an empty select list, though not after DISTINCT.
        boolean needsOutput = select.outputs().isEmpty()
                && (select.distinct() || !select.distinctOn().isEmpty());
        sql.append(needsOutput ? " 1" : clause(" ", select.outputs(), this::output))
                .append(clause(" FROM ", select.from(), this::relation))
                .append(conditions(" WHERE ", select.where()))
                .append(clause(" GROUP BY ", select.groupBy(), key -> key(key, select)));
        if (select.grouped() && !select.regrouped().grouped()) {
            sql.append(" GROUP BY ()");
        }
        return sql.append(conditions(" HAVING ", select.having()))
                .append(clause(
                        " ORDER BY ",
                        select.orderBy(),
                        key -> key(key.expression(), select) + expressions.direction(key)))
                .append(limit(select.limit()))
                .toString();
    }

    /** In these clauses a bare constant is a position, and a bare name may be an output's. */
    private String key(Expression key, Select select) {
        if (key instanceof Literal) {
            return expressions.print(new Cast(key, Typing.settled(key.type())));
        }
        if (key instanceof Row row) {
            return "ROW(" + expressions.list(row.fields()) + ")";
        }
        if (key instanceof ColumnRef column) {
            Set<String> alike = new HashSet<>(List.of(names.column(column), Output.UNNAMED));
            if (select.outputs().stream()
                    .anyMatch(output -> alike.contains(output.name())
                            && !output.expression().equals(key))) {
                return expressions.qualified(column);
            }
        }
        return expressions.print(key);
    }

    private String output(Output output) {
        Expression expression = output.expression();
        boolean bare =
                output.name().equals(ownName(expression)) || output.name().equals(Output.UNNAMED);
        return expressions.print(expression) + (bare ? "" : " AS " + notation.name(output.name()));
    }

    /** The name that PostgreSQL is sure to give the printed expression. */
    private String ownName(Expression expression) {
        if (expression instanceof ColumnRef column) {
            return names.column(column);
        }
        if (!notation.namesCalls()) {
            return Output.UNNAMED;
        }
        if (expression instanceof FunctionCall call) {
            return call.name().equals("trim") ? "btrim" : call.name();
        }
        return expression instanceof Aggregate aggregate
                ? aggregate.name()
                : expression instanceof WindowCall call ? call.name() : Output.UNNAMED;
    }

    private String conditions(String keyword, List<Expression> conditions) {
        return conditions.isEmpty() ? "" : keyword + expressions.print(And.of(conditions));
    }

    private String limit(@Nullable Limit stated) {
        if (stated == null) {
            return "";
        }
        Limit limit = notation.written(stated);
        Expression count = limit.count();
        String offset = limit.offset() == null ? "" : " OFFSET " + expressions.print(limit.offset());
        if (count == null) {
            return offset;
        }
        return limit.withTies()
                ? offset + " FETCH FIRST " + expressions.atom(count) + " ROWS WITH TIES"
                : " LIMIT " + expressions.print(count) + offset;
    }

    private String relation(Relation relation) {
        if (relation instanceof OuterJoin join) {
            return relation(join.left()) + " " + join.kind() + " JOIN " + joined(join.right()) + " ON "
                    + expressions.print(And.of(join.on()));
        }
        return relation instanceof InnerJoin join ? innerJoin(join) : source((Source) relation);
    }

    private String innerJoin(InnerJoin join) {
        List<String> inputs = new ArrayList<>();
        join.inputs().forEach(input -> inputs.add(inputs.isEmpty() ? relation(input) : joined(input)));
        // SQL has no join of fewer than two inputs; a table of one row changes nothing.
        while (inputs.size() < 2) {
            inputs.add("(SELECT 1) AS one_row_" + ++fillers);
        }
        String last = inputs.remove(inputs.size() - 1);
        return String.join(" CROSS JOIN ", inputs)
                + (join.on().isEmpty() ? " CROSS JOIN " : " JOIN ")
                + last
                + conditions(" ON ", join.on());
    }

    private String joined(Relation relation) {
        return relation instanceof Source source ? source(source) : "(" + relation(relation) + ")";
    }

    private String source(Source source) {
        String alias = notation.name(names.alias(source));
        if (source instanceof DerivedTable derived) {
            List<String> columns = PrintedNames.columns(derived.query(), derived.columnAliases());
            Query query = notation.named(derived.query(), columns);
            return (derived.lateral() ? "LATERAL (" : "(") + query(query) + ") AS " + alias
                    + columnAliases(query, columns);
        }
        if (source instanceof FunctionScan scan) {
            return expressions.print(scan.call()) + " AS " + alias + nameList(scan.columnNames());
        }
        if (source instanceof CommonTableScan scan) {
            String table = notation.name(names.commonTable(scan.table(), scan.alias()));
            return table.equals(alias) ? table : table + " " + alias;
        }
        TableName table = source instanceof TableScan scan
                ? scan.table().name()
                : ((ViewScan) source).view().name();
        String name = table.schema().equals(TableName.DEFAULT_SCHEMA) ? notation.name(table.name()) : table.sql();
        return table.name().equals(names.alias(source)) ? name : name + " " + alias;
    }

    private String columnAliases(Query query, List<String> stated) {
        List<String> columns = PrintedNames.columns(query, stated);
        return columns.equals(query.columnNames()) ? "" : nameList(columns);
    }

    private String nameList(List<String> columns) {
        return "(" + join(columns, ", ", notation::name) + ")";
    }

    static <T> String clause(String keyword, List<T> items, Function<T, String> print) {
        return items.isEmpty() ? "" : keyword + join(items, ", ", print);
    }

    static <T> String join(List<T> items, String separator, Function<T, String> print) {
        StringJoiner joined = new StringJoiner(separator);
        items.forEach(item -> joined.add(print.apply(item)));
        return joined.toString();
    }
}
