package org.querymark.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.support.Lists;

/**
 * Picks the first row of a branch in some order. EXISTS, a scalar subquery, {@code min}, {@code max}, LIMIT and DISTINCT
 * are all made of this. A pick has two axioms: if there is a row, the one picked is one, and none comes before it.
 */
final class Choices {
    /** {@code rows} and {@code values} mean something only where it {@code exists}. */
    record Pick(Term exists, List<Term> rows, List<Value> values) {}

    private final Theory theory;
    private final Tables tables;
    private final Map<Template, String> names = new HashMap<>();

    Choices(Theory theory, Tables tables) {
        this.theory = theory;
        this.tables = tables;
    }

    Term exists(List<Branch> branches) {
        return Term.any(Lists.map(branches, branch -> any(branch).exists()));
    }

    Pick any(Branch branch) {
        return first(branch, 0, /* showsTies= */ false);
    }

    /**
     * The first row by the numbers of the branch's last so many values.
     *
     * @param showsTies whether it matters which of tied rows is picked. Then no other pick is taken to be the same
     */
    Pick first(Branch written, int keys, boolean showsTies) {
        // The rows as written go along as values, since some may turn out to be functions of the others.
        int width = written.values().size();
        Branch branch = tables.withoutLookups(written.giving(Lists.concat(
                written.values(), Lists.map(written.rows(), row -> Value.of(SqlType.UNDETERMINED, row)))));
        List<Term> conjuncts = branch.condition().conjuncts();
        Term exists = Term.all(Lists.filter(conjuncts, each -> !each.mentions(branch.rows())));
        Branch picked = branch;
        if (!branch.rows().isEmpty()) {
            Term condition = Term.all(Lists.filter(conjuncts, each -> each.mentions(branch.rows())));
            List<Term> order = keys == 0 && !showsTies
                    ? helpfulOrder(condition, branch.rows())
                    : Lists.map(branch.values().subList(width - keys, width), Value::number);
            Template.Use use = Template.of(branch.rows(), Lists.concat(List.of(condition), order));
            String name = showsTies ? define(use.template()) : names.computeIfAbsent(use.template(), this::define);
            exists = exists.and(Term.call(name, Term.BOOL, use.arguments()));
            picked = branch.at(use.template().someRows(name, use.arguments()));
        }
        List<Value> values = picked.values();
        return new Pick(
                exists, Lists.map(values.subList(width, values.size()), Value::number), values.subList(0, width));
    }

    /**
     * Any order will do for a pick that has none. Of the rows that sort before some other row, the very first is the one
     * to pick: it shows Z3 that there is a row with none before it. Keys that are also tested for a tie rank higher.
     */
    private static List<Term> helpfulOrder(Term condition, List<Term> rows) {
        Map<Term, Term> keys = new LinkedHashMap<>();
        List<Term> tied = new ArrayList<>();
        condition.walk(test -> {
            for (int side = 0; side < 2 && (test.is("<") || test.is("=")); side++) {
                Term own = test.arguments().get(side);
                Term other = test.arguments().get(1 - side);
                if (!own.isGround()
                        && rows.containsAll(own.variables())
                        && !other.isGround()
                        && !other.mentions(rows)) {
                    if (test.is("=")) {
                        tied.add(own);
                    } else {
                        keys.putIfAbsent(own, side == 0 ? own : own.negated());
                    }
                }
            }
        });
        return keys.entrySet().stream()
                .sorted(Comparator.comparingInt(key -> -Collections.frequency(tied, key.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    private String define(Template template) {
        String name = theory.name("pick");
        Term exists = Term.call(name, Term.BOOL, template.parameters());
        List<Term> picked = template.at(template.parameters(), template.someRows(name, template.parameters()));
        List<Term> other = template.terms();
        Term before = Term.FALSE;
        for (int key = other.size() - 1; key > 0; key--) {
            before = other.get(key)
                    .isLessThan(picked.get(key))
                    .or(other.get(key).isEqualTo(picked.get(key)).and(before));
        }
        theory.assume(List.of(exists), exists.implies(picked.get(0)));
        template.someRows(name, template.parameters()).forEach(row -> theory.assume(List.of(row), exists.noticed()));
        theory.assume(
                Lists.plus(Lists.map(template.rows(), Tables::holds), exists),
                other.get(0).implies(exists.and(before.not())));
        return name;
    }

    /** Terms for "has a row", "has two rows" and so on, up to so many. */
    List<Term> atLeast(Branch branch, int most) {
        List<Term> reached = new ArrayList<>();
        Branch rest = branch.giving(List.of());
        for (int count = 1; count <= most; count++) {
            Pick pick = any(rest);
            reached.add(count == 1 ? pick.exists() : pick.exists().and(reached.get(count - 2)));
            rest = rest.where(rest.isAt(pick.rows()).not());
        }
        return reached;
    }

    /** The branches without duplicates: of the rows that give the same values, only the one that is picked stays. */
    List<Branch> distinct(List<Branch> branches) {
        List<Branch> kept = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            List<Value> values = Lists.map(branch.values(), Value::normalized);
            Pick pick = any(matching(List.of(branch), values).get(0));
            kept.add(branch.where(Term.all(List.of(
                    pick.exists(),
                    branch.isAt(pick.rows()),
                    exists(matching(branches.subList(0, i), values)).not()))));
        }
        return kept;
    }

    /** The rows of the branches that give these values, under new variables. */
    List<Branch> matching(List<Branch> branches, List<Value> values) {
        return Lists.map(Lists.map(branches, tables::copy), branch -> branch.where(branch.gives(values)));
    }
}
