package org.querymark.course.rubric;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change of a rubric does, or would do.
 *
 * @param waiting how many answers have yet to be graded under another policy. Until there are none nothing changes and
 *     nothing else is known, and the caller asks again
 * @param change what changes in the rubric, in words; empty if nothing does
 * @param moves the students' marks that change, by question and name
 * @param overridden how many marks the staff have set, which stay
 */
public record RubricEffect(int waiting, String change, List<Move> moves, long overridden) {
    /** One student's mark for one question, after any late penalty. */
    public record Move(
            long studentId,
            String student,
            long questionId,
            String question,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {
        public boolean rises() {
            return Comparator.nullsFirst(BigDecimal::compareTo).compare(before, after) < 0;
        }
    }

    public RubricEffect {
        moves = List.copyOf(moves);
    }

    static RubricEffect waitingFor(int answers) {
        return new RubricEffect(answers, "", List.of(), 0);
    }

    public long rising() {
        return moves.stream().filter(Move::rises).count();
    }

    public long falling() {
        return moves.size() - rising();
    }
}
