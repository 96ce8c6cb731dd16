package org.querymark.edge.premise;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/** Premises that are taken together. */
public record PremiseSet(List<Premise> members) {
    public static final PremiseSet EMPTY = new PremiseSet(List.of());

    public PremiseSet {
        members = List.copyOf(members);
    }

    public PremiseSet with(Premise premise) {
        return new PremiseSet(Lists.plus(members, premise));
    }

    public PremiseSet without(Premise premise) {
        return filter(member -> !member.equals(premise));
    }

    public PremiseSet filter(Predicate<Premise> keep) {
        return new PremiseSet(Lists.filter(members, keep));
    }

    public boolean contains(Premise premise) {
        return members.contains(premise);
    }

    public boolean includes(PremiseSet other) {
        return members.containsAll(other.members);
    }

    public Set<Allowance> allowances() {
        Set<Allowance> allowances = EnumSet.noneOf(Allowance.class);
        for (Premise premise : members) {
            if (premise.rule() instanceof Allowance allowance) {
                allowances.add(allowance);
            }
        }
        return allowances;
    }

    public boolean holdsIn(MemoryDatabase database) {
        return members.stream().allMatch(premise -> premise.rule().holdsIn(database));
    }

    /** The sum of the default deductions. A rubric has no part in it, so that changing one needs no regrade. */
    public int cost() {
        return members.stream().mapToInt(premise -> premise.kind().deduction()).sum();
    }
}
