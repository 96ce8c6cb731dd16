package org.querymark.dataset.domain;

/**
 * A constant as a query writes it.
 *
 * @param text a number with its sign, or a string's content
 */
public record Constant(String text, boolean quoted, Use use) {
    public enum Use {
        /** A column is compared with it. */
        COMPARED,
        LIKE_PATTERN,
        REGULAR_EXPRESSION,
        /** It only stands near a column, as an argument or in a sum. */
        NEARBY
    }
}
