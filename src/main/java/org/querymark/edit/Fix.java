package org.querymark.edit;

/**
 * A way to make an answer right.
 *
 * @param rewritten whether no sequence of edits was found, so that the answer is to be written anew. The route then
 *     leads as near as the search came
 * @param finished false if an exhaustive search spent its budget
 */
record Fix(Guide guide, Route route, double cost, boolean rewritten, boolean finished) {
    /** The share of the marks that an answer keeps if it has all the right ingredients, but must be written anew. */
    static final double KEPT_AT_MOST = 0.5;

    static Fix of(Guide guide, Route route) {
        return new Fix(guide, route, route.cost(), false, true);
    }

    static Fix rewriting(Guide guide, Route nearest) {
        double cost = costOfRewriting(guide, nearest);
        if (guide.plan(nearest.draft()).isEmpty()) {
            // What is left is too fine for the comparison to see.
            cost = Math.min(
                    cost, nearest.cost() + Costs.CONDITION * guide.costs().plainUnit());
        }
        return new Fix(guide, nearest, cost, true, true);
    }

    private static double costOfRewriting(Guide guide, Route route) {
        Draft answer = route.start().draft();
        Target target = guide.target();
        double shared = guide.isNonsense(answer)
                ? 0
                : Ingredients.shared(answer.outline(), target.spellings().get(0));
        return Change.rounded(target.size() * (1 - KEPT_AT_MOST * shared));
    }

    /** No answer pays more for its edits than it would for being written anew. */
    double charge() {
        return cost <= KEPT_AT_MOST * guide.target().size() ? cost : Math.min(cost, costOfRewriting(guide, route));
    }

    Fix unfinished() {
        return new Fix(guide, route, cost, rewritten, false);
    }

    /** The share of the marks that it costs. */
    double loss() {
        double size = guide.target().size();
        return size == 0 ? 0 : charge() / size;
    }
}
