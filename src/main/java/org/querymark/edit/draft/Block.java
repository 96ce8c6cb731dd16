package org.querymark.edit.draft;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.query.Select;
import org.querymark.query.Source;

/**
 * A query block where it stands in its query.
 *
 * @param visible the sources that its expressions can read: its own, then those of the enclosing blocks
 * @param level {@link Component#OUTER_QUERY}, or the kind of subquery that it is
 * @param onlyTested whether it stands under EXISTS, where its columns do not matter
 */
public record Block(Select select, List<Source> visible, Component level, boolean onlyTested) {}
