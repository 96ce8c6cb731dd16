package org.querymark.repair.text;

import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.parse.Token;

/**
 * One clause of a SELECT, as far as its keyword tells.
 *
 * @param range the whole clause, with its keyword
 */
public record Clause(Kind kind, Range range) {
    /** In the order that SQL demands. */
    public enum Kind {
        SELECT,
        FROM,
        WHERE,
        GROUP_BY,
        HAVING,
        WINDOW,
        ORDER_BY,
        LIMIT,
        OFFSET,
        FETCH;

        /** The clause that this token starts, if any. */
        public static @Nullable Kind at(Tokens tokens, int index) {
            if (!tokens.is(index, Token.Kind.WORD) || tokens.is(index - 1, ".")) {
                return null;
            }
            return switch (tokens.value(index)) {
                case "select" -> SELECT;
                case "from" -> tokens.is(index - 1, "distinct") && tokens.is(index - 2, "is", "not") ? null : FROM;
                case "where" -> WHERE;
                case "group" -> tokens.is(index + 1, "by") ? GROUP_BY : null;
                case "having" -> HAVING;
                case "window" -> WINDOW;
                case "order" -> tokens.is(index + 1, "by") ? ORDER_BY : null;
                case "limit" -> LIMIT;
                case "offset" -> OFFSET;
                case "fetch" -> FETCH;
                default -> null;
            };
        }

        public String keyword() {
            return name().replace('_', ' ');
        }

        public Component component() {
            return switch (this) {
                case SELECT, WINDOW -> Component.PROJECTION;
                case FROM -> Component.RELATION;
                case WHERE -> Component.SELECTION;
                case GROUP_BY -> Component.GROUP_BY;
                case HAVING -> Component.HAVING;
                case ORDER_BY -> Component.ORDER_BY;
                case LIMIT, OFFSET, FETCH -> Component.LIMIT;
            };
        }

        public boolean isList() {
            return this == SELECT || this == FROM || this == GROUP_BY || this == ORDER_BY;
        }

        public boolean isCondition() {
            return this == WHERE || this == HAVING;
        }
    }

    /** The clause without its keyword. */
    public Range body() {
        return new Range(range.from() + (kind == Kind.GROUP_BY || kind == Kind.ORDER_BY ? 2 : 1), range.to());
    }
}
