package org.querymark.edit.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.change.Change;
import org.querymark.edit.goal.Goal;

/**
 * Edits to make in this order, with a test after each. Those that cannot be made are passed over.
 *
 * @param goal the goal that they come from; null if they are only tries
 */
public record Suggestion(
        List<Change> changes, double doubt, @Nullable Goal goal) {}
