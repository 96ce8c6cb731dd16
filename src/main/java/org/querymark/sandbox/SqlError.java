package org.querymark.sandbox;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/**
 * PostgreSQL's objection to a statement. One that arises on a hidden database can quote its rows.
 *
 * @param state the SQLSTATE
 * @param offset where in the statement, in UTF-16 units from 0; -1 if the error has no place
 * @param constraint the constraint that was violated, if one was
 */
public record SqlError(
        String state,
        String message,
        @Nullable String detail,
        @Nullable String hint,
        int offset,
        @Nullable String constraint) {
    /** A message can quote a value of any length. */
    private static final int LONGEST_TEXT = 2000;

    public static SqlError at(int offset, String state, String message) {
        return new SqlError(state, message, null, null, offset, null);
    }

    /** The error of {@code sql}, which was sent after a prefix of so many ASCII characters. */
    public static SqlError of(SQLException exception, String sql, int prefix) {
        String state = Objects.requireNonNullElse(exception.getSQLState(), "XX000");
        ServerErrorMessage report = exception instanceof PSQLException server ? server.getServerErrorMessage() : null;
        if (report == null) {
            return at(-1, state, String.valueOf(exception.getMessage()));
        }
        int characters = Math.min(report.getPosition() - 1 - prefix, sql.codePointCount(0, sql.length()));
        return new SqlError(
                state,
                shortened(String.valueOf(report.getMessage())),
                report.getDetail() == null ? null : shortened(report.getDetail()),
                report.getHint(),
                characters < 0 ? -1 : sql.offsetByCodePoints(0, characters),
                report.getConstraint());
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT / 2)) + "...";
    }

    /** Whether values caused it, as with a division by zero or a scalar subquery of two rows, and not the text alone. */
    public boolean isCausedByData() {
        return state.startsWith("21") || state.startsWith("22");
    }

    /** The message with its detail and hint. */
    public String describe() {
        String more = Stream.of(detail, hint).filter(Objects::nonNull).collect(Collectors.joining(" "));
        return more.isEmpty() ? message : message + ". " + more;
    }
}
