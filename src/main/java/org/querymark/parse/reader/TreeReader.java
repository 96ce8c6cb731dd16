package org.querymark.parse.reader;

import java.util.Optional;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Problem;
import org.querymark.parse.Syntax;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.Node;
import org.querymark.schema.Schema;

/** Reads a whole query. */
public final class TreeReader {
    /** Everything that works on trees recurses, so a deeper query is graded by its results alone. */
    private static final int MAX_DEPTH = 150;

    private TreeReader() {}

    /** Throws {@link UnreadableQueryException} if the text gives no tree. */
    public static ParsedQuery read(AnswerText text, Schema schema) {
        AnswerText answer = text.in(schema.dialect());
        Optional<Problem> problem =
                answer.isBlank() ? Optional.of(new Problem("There is no query.", null)) : answer.problem();
        if (problem.isPresent()) {
            throw new UnreadableQueryException(problem.get());
        }
        ParsedQuery parsed;
        try {
            parsed = Syntax.of(schema).read(answer.text(), answer.tokens(), schema);
        } catch (StackOverflowError tooDeep) {
            throw tooDeep();
        }
        if (isDeeperThan(parsed.query(), MAX_DEPTH)) {
            throw tooDeep();
        }
        return parsed;
    }

    /** The tree, or nothing if the text gives none. */
    public static Optional<ParsedQuery> tryRead(AnswerText answer, Schema schema) {
        try {
            return Optional.of(read(answer, schema));
        } catch (UnreadableQueryException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean isDeeperThan(Node node, int depth) {
        return depth == 0 || node.anyChild(child -> isDeeperThan(child, depth - 1));
    }

    private static UnreadableQueryException tooDeep() {
        return new UnreadableQueryException(new Problem("The query is nested too deeply to be analysed.", null));
    }
}
