package org.querymark.edit.change;

/** What the rows of a query are for, which decides the parts of it that matter. */
public enum Use {
    /** They are the answer. */
    RESULT,
    /** They are read in FROM, where columns go by name and unread ones do no harm. */
    TABLE,
    /** They are compared with something, column by column. */
    VALUES,
    /** It only matters whether there are any. */
    EXISTENCE
}
