package org.querymark.canonical.semantic.unfolding;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Puts a constant, with the column's type, wherever a column is read that WHERE makes equal to it.
 *
 * <pre>{@code
 *     SELECT year, id FROM exam WHERE year = 2020
 * =>  SELECT 2020, id FROM exam WHERE year = 2020
 * }</pre>
 */
public final class SubstituteConstants extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        EqualityClasses classes = new EqualityClasses(select.where());
        if (classes.all().stream().allMatch(each -> each.constants().isEmpty())) {
            return Optional.empty();
        }
        Substitution constants = new Substitution(column -> classes.constant(column)
                .flatMap(constant -> Constants.typed(constant, column.type()))
                .orElse(column));
        Select filtered = select.withWhere(Lists.map(
                select.where(), condition -> EqualityClasses.isLink(condition) ? condition : constants.in(condition)));
        // Groups have their own keys, and there is one even if no row passes WHERE.
        return Optional.of(select.grouped() ? filtered : Selects.mapAfterWhere(filtered, constants::in));
    }
}
