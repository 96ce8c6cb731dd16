package org.querymark.edit;

/**
 * A way to make an answer right.
 *
 * @param rewritten whether no sequence of edits was found, so that the answer is to be written anew. The route then
 *     leads as near as the search came
 * @param finished false if an exhaustive search spent its budget
 */
record Fix(Guide guide, Route route, double cost, boolean rewritten, boolean finished) {
    static Fix of(Guide guide, Route route) {
        return new Fix(guide, route, route.cost(), false, true);
    }

    static Fix rewriting(Guide guide, Route nearest, double cost) {
        return new Fix(guide, nearest, Math.min(cost, guide.target().size()), true, true);
    }

    /** Writing anew costs the edits so far, and the distance that they leave; at least a condition's worth. */
    static Fix rewriting(Guide guide, Route nearest) {
        double rest = Math.max(
                guide.distance(nearest.draft()), Costs.CONDITION * guide.costs().plainUnit());
        return rewriting(guide, nearest, nearest.cost() + Change.rounded(rest));
    }

    Fix unfinished() {
        return new Fix(guide, route, cost, rewritten, false);
    }

    /** The share of the marks that it costs; more than 1 for an answer that is further away than none. */
    double loss() {
        double size = guide.target().size();
        return size == 0 ? 0 : cost / size;
    }
}
