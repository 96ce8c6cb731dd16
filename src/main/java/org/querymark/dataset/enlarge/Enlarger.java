package org.querymark.dataset.enlarge;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.RareValues;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.enlarge.Computations.Computation;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.parse.Lexer;
import org.querymark.query.Query;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.support.Lazy;

/** Makes the large databases for one model answer. Most questions need none, and then it does no work. Thread-safe. */
public final class Enlarger {
    private static final int MAX_SWEPT_COLUMNS = 6;
    /** Above this count, a sweep would take too many rows to pass it with each value. */
    private static final int MAX_SWEPT_COUNT = 12;
    /** The simulation joins by nested loops, so it is faster on many small databases. */
    private static final int BATCH_IN_MEMORY = 6;
    /** By how often a query reads one table: once, twice, more often. */
    private static final List<Integer> BATCH_ON_POSTGRES = List.of(200, 50, 8);

    private static final List<Integer> MAX_COPIES = List.of(6_000, 2_100, 200);

    private final GeneratorContext context;
    private final TestedQuery model;
    private final @Nullable Lineage lineage;
    private final Lazy<Domains> domains;
    private final Lazy<Optional<Seed>> seed;
    private final Map<ChronoUnit, Optional<Template>> templates = new ConcurrentHashMap<>();

    public Enlarger(GeneratorContext context, TestedQuery model) {
        this.context = context;
        this.model = model;
        lineage = lineageOf(model);
        domains = new Lazy<>(() -> context.domains(model));
        seed = new Lazy<>(() -> Seed.of(context, domains.get(), model, lineage));
    }

    private @Nullable Lineage lineageOf(TestedQuery query) {
        Query tree = query.tree();
        return tree == null ? null : new Lineage(tree, context.schema());
    }

    private Optional<Template> template(ChronoUnit unit) {
        Optional<Template> known = templates.get(unit);
        if (known == null) {
            known = seed.get()
                    .map(rows -> new Template(domains.get(), rows, new LinkedColumns(domains.get(), lineage), unit));
            templates.put(unit, known);
        }
        return known;
    }

    /**
     * Supplies of databases that reach the thresholds of the model answer and the other query. A search should take
     * from each in turn.
     *
     * @param both the domains of the two queries
     */
    public List<Iterator<LargeCandidate>> scaled(TestedQuery other, Domains both) {
        List<Lineage> queries =
                Stream.of(lineage, lineageOf(other)).filter(Objects::nonNull).toList();
        Thresholds thresholds = new Thresholds(queries);
        if (!thresholds.needManyRows()) {
            return List.of();
        }
        int maxCopies = byDegree(MAX_COPIES, queries);
        List<Iterator<LargeCandidate>> supplies = new ArrayList<>();
        units(both.vocabulary())
                .flatMap(unit -> template(unit).stream())
                .forEach(template -> supplies.add(new Scaling(template, both, thresholds).candidates(maxCopies)));
        if (queries.size() == 2 && !other.equals(model) && thresholds.hideSmallDifferences()) {
            LoweredDifference.of(context, both, queries.get(0), queries.get(1))
                    .map(rows -> new Template(both, rows, new LinkedColumns(both, lineage), ChronoUnit.DAYS))
                    .ifPresent(template -> supplies.add(new Scaling(template, both, thresholds).multiples(maxCopies)));
        }
        return supplies;
    }

    /** Dates go by days, and also by the longest unit that the queries name. */
    private static Stream<ChronoUnit> units(Vocabulary vocabulary) {
        boolean months = Stream.of("month", "quarter", "to_char").anyMatch(vocabulary::mentions);
        Stream<ChronoUnit> named = Stream.of(
                        months ? ChronoUnit.MONTHS : null,
                        vocabulary.mentions("week") ? ChronoUnit.WEEKS : null,
                        vocabulary.mentions("year") && vocabulary.mentions("distinct") ? ChronoUnit.YEARS : null)
                .filter(Objects::nonNull);
        return Stream.concat(Stream.of(ChronoUnit.DAYS), named);
    }

    private static int byDegree(List<Integer> choices, List<Lineage> queries) {
        return choices.get(Math.min(
                        choices.size(),
                        queries.stream().mapToInt(Lineage::selfJoinDegree).max().orElse(2))
                - 1);
    }

    /** Supplies of databases with many values in each column that one of the two computes with and the other not. */
    public List<Iterator<LargeCandidate>> swept(TestedQuery other, Domains both) {
        Lineage theirs = lineageOf(other);
        if (lineage == null || theirs == null) {
            return swept(null, List.of(), both, false);
        }
        Set<Computation> ours = Computations.of(lineage, context.schema());
        Set<Computation> others = Computations.of(theirs, context.schema());
        List<Computation> differing = Stream.concat(ours.stream(), others.stream())
                .filter(each -> ours.contains(each) != others.contains(each))
                .toList();
        return swept(
                differing,
                List.of(lineage, theirs),
                both,
                model.simulation().isPresent() && other.simulation().isPresent());
    }

    /** Supplies of all the databases on which the model answer by itself may give rows. */
    public List<Iterator<LargeCandidate>> forModel() {
        List<Computation> all = lineage == null ? null : List.copyOf(Computations.of(lineage, context.schema()));
        return Stream.concat(
                        scaled(model, domains.get()).stream(),
                        swept(all, Stream.ofNullable(lineage).toList(), domains.get(), false).stream())
                .toList();
    }

    /** {@code computations} is null if they are not known: then every column that is named may have one. */
    private List<Iterator<LargeCandidate>> swept(
            @Nullable List<Computation> computations, List<Lineage> queries, Domains both, boolean simulated) {
        Schema schema = context.schema();
        List<ColumnId> named = domains.get().named().stream()
                .flatMap(table -> both.mentioned(table).stream())
                .filter(column -> !column.in(schema).generated())
                .toList();
        List<Iterator<LargeCandidate>> supplies = new ArrayList<>();
        int columns = 0;
        for (ColumnId column : named) {
            List<Computation> own = computations == null
                    ? List.of()
                    : computations.stream()
                            .filter(each -> involves(each, column))
                            .toList();
            boolean opaque = column.in(schema).type().kind() == SqlType.Kind.OTHER
                    && !column.in(schema).type().name().equals("uuid");
            if ((computations == null || opaque || !own.isEmpty()) && columns++ < MAX_SWEPT_COLUMNS) {
                Set<ColumnId> operands = named.stream()
                        .filter(each -> each.equals(column)
                                || own.stream().anyMatch(computation -> involves(computation, each)))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
                List<SqlType> casts = own.stream()
                        .map(Computation::castTo)
                        .filter(Objects::nonNull)
                        .toList();
                // The simulation computes in decimals, and rounds halves as numerics do.
                boolean exact = Stream.concat(
                                casts.stream(), Stream.of(column.in(schema).type()))
                        .noneMatch(type -> type.kind() == SqlType.Kind.FLOAT);
                template(ChronoUnit.DAYS)
                        .ifPresent(template -> addSweeps(
                                template,
                                column,
                                operands,
                                values(template, column, operands, casts, both),
                                queries,
                                simulated && exact && !opaque && own.stream().noneMatch(Computation::groups),
                                supplies));
            }
        }
        return supplies;
    }

    /** A generated column stands for those that it is computed from. */
    private boolean involves(Computation computation, ColumnId column) {
        return computation.columns().stream()
                .anyMatch(each -> each.equals(column)
                        || (each.table() == column.table()
                                && isGeneratedFrom(each.in(context.schema()), column.in(context.schema()))));
    }

    private boolean isGeneratedFrom(Column column, Column source) {
        return column.generated()
                && Lexer.tokens(context.sandbox().definitions().getOrDefault(column.name(), "")).stream()
                        .anyMatch(token -> token.value().equals(source.name()));
    }

    private static List<Datum> values(
            Template template, ColumnId column, Set<ColumnId> operands, List<SqlType> casts, Domains both) {
        List<Datum> present = operands.stream()
                .flatMap(each -> template.rows().rows(each.table()).stream().map(row -> row.get(each.column())))
                .filter(value -> !value.isNull())
                .distinct()
                .toList();
        return RareValues.of(column, both, present, casts);
    }

    private void addSweeps(
            Template template,
            ColumnId column,
            Set<ColumnId> operands,
            List<Datum> values,
            List<Lineage> queries,
            boolean simulated,
            List<Iterator<LargeCandidate>> supplies) {
        Thresholds thresholds = new Thresholds(Stream.ofNullable(lineage).toList());
        SortedSet<Integer> counts = thresholds.counts().headSet(MAX_SWEPT_COUNT + 1);
        int groupSize = counts.isEmpty() ? 1 : counts.last() + 1;
        int batch = Math.max(1, (simulated ? BATCH_IN_MEMORY : byDegree(BATCH_ON_POSTGRES, queries)) / groupSize);
        List<Cell> cells = Cell.of(column, template);
        for (Cell cell : cells) {
            supplies.add(
                    new Sweep(template, thresholds, operands, cell::set, groupSize, !simulated).over(values, batch));
        }
        if (!cells.isEmpty()
                && cells.get(0).valueIn(template.rows()) instanceof Datum.Moment
                && (cells.size() > 1 || cells.get(0).linked().size() > 1)) {
            supplies.add(new Sweep(template, thresholds, operands, cells.get(0)::shiftTo, groupSize, !simulated)
                    .over(values, batch));
        }
    }
}
