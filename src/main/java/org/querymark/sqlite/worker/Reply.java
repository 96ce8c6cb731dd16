package org.querymark.sqlite.worker;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What came of one command.
 *
 * @param numbers the positions of the columns that hold a number in some row
 * @param rows each value as SQLite prints it, and a blob as {@code X'00'}; the first ones if it has failed
 * @param code SQLite's primary result code, one of the negative ones here, or 0 if all went well
 */
public record Reply(
        List<String> columns, Set<Integer> numbers, List<List<@Nullable String>> rows, int code, String message) {
    public static final int NO_MEMORY = 7;
    public static final int INTERRUPTED = 9;
    public static final int FULL = 13;
    public static final int TOO_BIG = 18;
    public static final int CONSTRAINT = 19;
    public static final int TOO_MANY_ROWS = -1;
    public static final int TOO_MANY_BYTES = -2;

    public boolean failed() {
        return code != 0;
    }

    /** Whether the disk, a lock or a damaged file is to blame, and not the statement. */
    public boolean isTheSandboxes() {
        return Set.of(2, 3, 5, 10, 11, 14, 15, 21, 26).contains(code);
    }
}
