package org.querymark.sandbox.wire;

import java.math.BigDecimal;
import java.net.SocketTimeoutException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.SqlError;

/** Tells whose fault an error is: the statement's, by itself or by breaking a limit, or the sandbox's. */
public final class Faults {
    /** The connection, the login, a deadlock, a resource of the server, an operator, the disk, or corruption. */
    private static final Pattern OF_THE_SANDBOX =
            Pattern.compile("(08|28|3D|40|58|F0).*|53[013]00|55P03|25P0.|57P0.|XX00[12]");

    private Faults() {}

    public static boolean isTheSandboxes(SQLException error) {
        String state = error.getSQLState();
        return state == null || OF_THE_SANDBOX.matcher(state).matches();
    }

    /** Whether a database or role that we made is gone, as when the server was replaced. */
    public static boolean isLoss(SQLException error) {
        return "3D000".equals(error.getSQLState())
                || String.valueOf(error.getSQLState()).startsWith("28");
    }

    /** Whether the server is down, is not up yet, or has ended the session. */
    public static boolean isOutage(SQLException error) {
        String state = String.valueOf(error.getSQLState());
        return state.startsWith("08") || state.startsWith("57P") || state.equals("53300") || state.equals("25P03");
    }

    /** Whether we gave the connection up, because the server said nothing for too long. */
    public static boolean isSilence(SQLException error) {
        return error.getCause() instanceof SocketTimeoutException;
    }

    /** Whether the driver gave the connection up, because the reply was too long. */
    public static boolean isOverflow(SQLException error) {
        return "08S01".equals(error.getSQLState()) || error.getCause() instanceof MeteredSocket.OverflowException;
    }

    /**
     * What the error says of the query, or null if it says nothing.
     *
     * @param elapsed since the query was sent; a cancellation before the time limit is an operator's
     */
    public static @Nullable Outcome outcome(SQLException exception, SqlError error, Duration elapsed, Limits limits) {
        if (isTheSandboxes(exception)) {
            return null;
        }
        String state = error.state();
        if (state.equals("57014")) {
            return elapsed.compareTo(limits.time()) < 0 ? null : stopped(Outcome.Limit.TIME, limits, null);
        }
        if (state.equals("53400")) {
            return stopped(Outcome.Limit.TEMPORARY_FILES, limits, null);
        }
        if (state.equals("53200")
                || error.message().matches("(invalid memory alloc|string buffer exceeds|requested length).*")) {
            return stopped(Outcome.Limit.MEMORY, limits, null);
        }
        if (state.startsWith("54")) {
            return new Outcome.Stopped(
                    Outcome.Limit.COMPLEXITY, "The query is too large for PostgreSQL: " + error.message() + ".", null);
        }
        return state.startsWith("XX") ? null : new Outcome.Failed(error);
    }

    public static Outcome.Stopped stopped(Outcome.Limit limit, Limits limits, Outcome.@Nullable Result firstRows) {
        String message = switch (limit) {
            case TIME -> "ran for more than " + seconds(limits.time());
            case ROWS -> String.format(Locale.ROOT, "returned more than %,d rows", limits.rows());
            case BYTES -> String.format(Locale.ROOT, "returned more than %,d bytes", limits.bytes());
            case MEMORY, COMPLEXITY -> "needed too much memory";
            case TEMPORARY_FILES -> "needed more than " + limits.temporaryFileMegabytes() + " MB of temporary files";
        };
        return new Outcome.Stopped(limit, "The query " + message + " and was stopped.", firstRows);
    }

    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
