package org.querymark.course.review;

/**
 * What an import would do to the answers that are there.
 *
 * @param unchanged answers that are there already, and are skipped
 * @param replaced answers that take the place of an earlier import's, which then no longer count
 * @param staffMarked answers that take the place of one whose marks the staff have set
 * @param untouched imported answers that the file lacks; they stay
 */
public record ImportEffects(int unchanged, int replaced, int staffMarked, int untouched) {}
