package org.querymark.canonical;

/**
 * What a proof may overlook.
 *
 * @param columnOrderCounts whether results differ if their columns come in another order
 * @param outerToInnerJoin whether a needless outer join may be taken for an inner join
 * @param redundantJoinRemoval whether a needless join may be overlooked
 */
public record ProofOptions(boolean columnOrderCounts, boolean outerToInnerJoin, boolean redundantJoinRemoval) {
    public static final ProofOptions DEFAULT = new ProofOptions(false, true, true);
}
