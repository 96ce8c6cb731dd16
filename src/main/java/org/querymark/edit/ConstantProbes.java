package org.querymark.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Trees;

/** A constant that the model answer has nowhere, replaced by one of the model answer's that the answer has nowhere. */
final class ConstantProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        Set<Literal> theirs = new LinkedHashSet<>(Trees.find(guide.target().written(), Literal.class));
        Set<Literal> unused = new LinkedHashSet<>(theirs);
        Trees.find(draft.query(), Literal.class).forEach(unused::remove);
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof Literal constant && !theirs.contains(constant)) {
                for (Literal other : unused) {
                    if (other.kind() == constant.kind() || constant.kind() == Literal.Kind.NULL) {
                        Node wanted = Origins.twin(other);
                        changes.add(site.replace(
                                        constant,
                                        Literal.class,
                                        Costs.SLIP * site.unit(),
                                        Slips.WRONG_CONSTANT,
                                        now -> wanted)
                                .wanting(other.text()));
                    }
                }
            }
        });
        return changes;
    }
}
