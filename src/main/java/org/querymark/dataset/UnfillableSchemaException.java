package org.querymark.dataset;

import org.querymark.schema.TableName;

/** No row could be made for a table that a model answer reads. The message names the table and the constraint. */
public final class UnfillableSchemaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnfillableSchemaException(TableName table, String obstacle) {
        super("No row could be generated for the table " + table + " because of " + obstacle
                + ". If the table can hold rows, put some in the sample data.");
    }
}
