package org.querymark.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Expression;

/** A kind of mistake within an expression, at any depth. */
interface Slip {
    /** Where several explain a difference at the same cost, the first is taken. */
    List<Slip> KINDS =
            List.of(new PartSlips(), new ListSlips(), new CaseSlips(), new WrapperSlips(), new DefinitionSlips());

    /** The changes that make the one into the other, or null if this kind does not explain the difference. */
    @Nullable
    List<Change> between(Expression answer, Expression model, Slips slips);
}
