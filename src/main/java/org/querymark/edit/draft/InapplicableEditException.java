package org.querymark.edit.draft;

/** An edit cannot be made yet, or any more: its place is gone, or it needs a column that is not in sight. */
public final class InapplicableEditException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InapplicableEditException() {
        // A search meets this often and never shows it.
        super(null, null, false, false);
    }
}
