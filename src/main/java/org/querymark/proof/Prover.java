package org.querymark.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.canonical.CanonicalForm;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Trees;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.solver.Z3;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** Asks Z3 whether an answer gives a model answer's rows on every valid database. Its work is bounded by steps. Thread-safe. */
public final class Prover {
    private static final Logger LOG = Logger.getLogger(Prover.class.getName());

    /** Z3's own count of its steps, for all questions about one pair of queries. */
    private static final int MAX_RESOURCES = 400_000;

    private static final int MAX_COLUMN_ORDERS = 2;
    private static final int MAX_COLUMN_ORDERS_WEIGHED = 720;

    private static final int REMEMBERED = 256;

    private record Pair(Query answer, Query model) {}

    /** Many answers of a class have one form. */
    private final Memo<Pair, Proof> proofs = Memo.ofSize(REMEMBERED);

    private final ProofOptions options;
    private final Dialect dialect;
    private final int resources;
    private final Canonicalizer canonicalizer;
    private final Supplier<Optional<String>> problem;

    public Prover(Schema schema, ProofOptions options) {
        this(schema, options, Z3::problem, MAX_RESOURCES);
    }

    /** {@code problem} tells why Z3 cannot be used, if it cannot. */
    Prover(Schema schema, ProofOptions options, Supplier<Optional<String>> problem, int resources) {
        this.resources = resources;
        dialect = schema.dialect();
        this.options = options;
        this.problem = problem;
        // The columns stay as they were written, which is the best guess at how they pair.
        canonicalizer = Canonicalizer.forSolver(schema);
    }

    /** The query as it is put to Z3. */
    public Query formOf(Query query) {
        return canonicalizer.canonicalize(query).query();
    }

    /** Both queries must be valid. A proof says what {@link CanonicalForm#provesRightAgainst} says. */
    public Proof prove(Query answer, Query model) {
        if (!options.outerToInnerJoin() || !options.redundantJoinRemoval()) {
            return Proof.none("the question's options keep needless joins, which Z3 would overlook");
        } else if (Stream.of(answer, model)
                .map(canonicalizer::withoutBareColumns)
                .anyMatch(canonicalizer::needsCaution)) {
            return Proof.none("one of them holds something unknown or unpredictable");
        }
        if (canonicalizer.canonicalize(answer).provesRightAgainst(canonicalizer.canonicalize(model))) {
            return Proof.by(Proof.Method.SAME_FORM);
        }
        Proof proof = Proof.none("");
        for (CanonicalForm reading : canonicalizer.canonicalize(model).readings()) {
            Proof next = proofs.recall(
                    new Pair(formOf(answer), reading.query()), pair -> attempt(pair.answer(), pair.model()));
            if (next.isFound()) {
                return next;
            }
            proof = proof.account().isEmpty() ? next : proof;
        }
        return proof;
    }

    /** A fault here may cost an answer its proof, but not its grade. */
    private Proof attempt(Query answer, Query model) {
        try {
            return compare(answer, model);
        } catch (Unsupported unsupported) {
            return Proof.none("there is no formula for " + unsupported.getMessage());
        } catch (Term.TooLarge tooLarge) {
            return Proof.none("the formula is too large");
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.log(Level.WARNING, "Two queries could not be put to Z3", fault);
            return Proof.none("the prover failed");
        }
    }

    private Proof compare(Query answerForm, Query modelForm) {
        Encoding encoding = Encoding.in(new Theory(resources), dialect);
        Errors modelErrors = new Errors();
        Errors errors = new Errors();
        QueryEncoder.Result model = new QueryEncoder(encoding, modelErrors).result(modelForm);
        QueryEncoder.Result answer = new QueryEncoder(encoding, errors).result(answerForm);
        if (answer.width() != model.width()) {
            return Proof.none("they differ in the number of columns");
        } else if (!sortsAndCutsAlike(answer, model)) {
            return Proof.none("they differ in ORDER BY or LIMIT");
        } else if (problem.get().isPresent()) {
            return Proof.none("Z3 cannot be loaded");
        }
        encoding.tables().assumeConstraints((table, row) -> checks(table, row, encoding));
        // A database on which the model answer fails is no evidence.
        modelErrors
                .certain()
                .forEach(error -> encoding.theory().assume(Lists.map(error.variables(), Tables::holds), error.not()));
        if (!errors.possible().stream().allMatch(encoding.theory()::rulesOut)) {
            return Proof.none("the query may raise an error where the model answer does not");
        }
        Equivalence.Side expected = new Equivalence.Side(model.branches(), model.distinct());
        for (List<Integer> order : columnOrders(answer, model)) {
            List<Integer> kept = Lists.concat(
                    order,
                    IntStream.range(0, 2 * model.sortKeys())
                            .mapToObj(i -> answer.width() + i)
                            .toList());
            List<Branch> branches =
                    Lists.map(answer.branches(), branch -> branch.giving(Lists.map(kept, branch.values()::get)));
            Optional<Proof.Method> method =
                    new Equivalence(encoding).prove(new Equivalence.Side(branches, answer.distinct()), expected);
            if (method.isPresent()) {
                return Proof.by(method.get());
            }
        }
        return Proof.none("Z3 could not rule out a difference");
    }

    /** The sort keys are compared along with the columns. The answer may have more, unless they decide what ties. */
    private static boolean sortsAndCutsAlike(QueryEncoder.Result answer, QueryEncoder.Result model) {
        Limit limit = answer.limit();
        if (limit == null) {
            return model.limit() == null && answer.sortKeys() >= model.sortKeys();
        }
        return limit.equals(model.limit())
                && !limit.anyChild(bound -> !(bound instanceof Literal))
                && (answer.sortKeys() == model.sortKeys()
                        || (answer.sortKeys() > model.sortKeys() && model.sortKeys() > 0 && !limit.withTies()));
    }

    /** A row may make a CHECK NULL. One that has no formula is left out. */
    private Term checks(Table table, Branch row, Encoding encoding) {
        List<Term> facts = new ArrayList<>();
        for (Expression check : canonicalizer.checksOf(table)) {
            Map<Integer, List<Value>> columns = new HashMap<>();
            Trees.freeColumns(check).forEach(column -> columns.put(column.source(), row.values()));
            try {
                facts.add(new QueryEncoder(encoding, new Errors())
                        .expressions()
                        .truth(check, new Place(columns, Map.of(), Term.TRUE, false))
                        .isFalse()
                        .not());
            } catch (Unsupported unsupported) {
                LOG.fine(() -> "A CHECK of " + table + " is left out for " + unsupported.getMessage());
            }
        }
        return Term.all(facts);
    }

    /** For each column of the model answer, one of the answer's. Those that read the same things are tried first. */
    private List<List<Integer>> columnOrders(QueryEncoder.Result answer, QueryEncoder.Result model) {
        int width = model.width();
        List<Integer> written = IntStream.range(0, width).boxed().toList();
        if (options.columnOrderCounts()
                || answer.branches().isEmpty()
                || model.branches().isEmpty()) {
            return List.of(written);
        }
        List<Value> mine = answer.branches().get(0).values();
        List<Value> theirs = model.branches().get(0).values();
        List<Set<String>> myReads = Lists.map(mine, Prover::reads);
        List<Set<String>> theirReads = Lists.map(theirs, Prover::reads);
        List<List<Integer>> orders = new ArrayList<>(Permutations.of(
                width,
                (from, to) ->
                        Value.shareScale(theirs.get(from).type(), mine.get(to).type()),
                MAX_COLUMN_ORDERS_WEIGHED));
        orders.sort(Comparator.comparingLong(order -> written.stream()
                .filter(i -> !theirReads.get(i).equals(myReads.get(order.get(i))))
                .count()));
        return orders.isEmpty() ? List.of(written) : orders.subList(0, Math.min(MAX_COLUMN_ORDERS, orders.size()));
    }

    /** The columns that a value is made of, by the names of their functions. */
    private static Set<String> reads(Value value) {
        Set<String> names = new HashSet<>();
        addReads(value.number(), names);
        return names;
    }

    private static void addReads(Term term, Set<String> names) {
        if (term.isCall()) {
            names.add(term.symbol());
        } else {
            term.arguments().forEach(argument -> addReads(argument, names));
        }
    }
}
