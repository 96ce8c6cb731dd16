package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.Schema;
import org.querymark.support.Lists;

/** All that answers to one model answer may take for granted, by the schema and the sample rows. Thread-safe. */
public final class Proposal {
    private static final List<Premise> OF_RESULTS = List.of(
            Premise.of(MistakeKind.EMPTY_TABLE, "no row qualifies", "no row qualifies", Allowance.NOTHING_FOUND),
            Premise.of(MistakeKind.TIES, "", "rows tie", Allowance.TIES),
            Premise.of(MistakeKind.ROUNDING, "", "a number is rounded", Allowance.ROUNDING),
            Premise.of(MistakeKind.RESULT_REPEATS, "", "the same row can come more than once", Allowance.REPEATS));

    private final GeneratorContext context;
    private final PremiseSet premises;
    private final List<String> impliedJoins;

    public Proposal(GeneratorContext context, Vocabulary model, Query tree) {
        Tables tables = new Tables(context, model);
        List<Premise> all = new ArrayList<>();
        for (int table : tables.positions()) {
            all.addAll(KeyPremises.of(tables, table));
            all.addAll(ColumnPremises.of(tables, table));
            all.addAll(LinkPremises.of(tables, table));
            for (ColumnId column : tables.columns(table)) {
                all.addAll(TextPremises.of(tables, column));
                all.addAll(NumberPremises.of(tables, column, steps(tree, column, context.schema())));
            }
        }
        all.addAll(RowPremises.of(tables, tree));
        all.addAll(OF_RESULTS);
        this.context = context;
        this.premises = new PremiseSet(all);
        this.impliedJoins = Lists.map(
                tables.impliedLinks(),
                link -> "SELECT 1 FROM " + tables.name(link.parent()).sql() + " WHERE "
                        + tables.sql(new ColumnId(link.child(), link.columns().get(0))) + " = "
                        + tables.sql(
                                new ColumnId(link.parent(), link.parentColumns().get(0))));
    }

    /** Whether the query adds to the column, subtracts from it, or takes rows in its order. */
    private static boolean steps(Query query, ColumnId column, Schema schema) {
        List<ColumnRef> references = Trees.find(query, TableScan.class).stream()
                .filter(scan -> scan.table().equals(schema.tables().get(column.table())))
                .map(scan -> scan.column(column.column()))
                .toList();
        return Trees.anyMatch(
                query,
                node -> (node instanceof Operation sum
                                && sum.operator().matches("[-+]")
                                && sum.anyChild(references::contains))
                        || (node instanceof WindowCall window
                                && window.orderBy().stream().anyMatch(key -> references.contains(key.expression()))));
    }

    /** Of two sets that cost the same, the one whose premises come first here names the case better. */
    public PremiseSet premises() {
        return premises;
    }

    /** The values for databases aimed at these queries, of which the model answer must be one. */
    public Domains domains(TestedQuery... queries) {
        List<String> texts = new ArrayList<>(impliedJoins);
        Stream.of(queries).forEach(query -> texts.addAll(query.texts()));
        return new Domains(context.constraints(), context.plain(), new Vocabulary(context.schema(), texts));
    }
}
