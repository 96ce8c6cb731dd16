package org.querymark.edit.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.mistake.MistakeKind;
import org.querymark.support.Lists;

/** Tells an answer's edge cases as edits: one at least for each case. */
final class EdgeCaseEdits {
    /** Kinds of edit, each with the kinds of case that it usually covers. */
    private static final List<Set<MistakeKind>> RELATED = List.of(
            EnumSet.of(
                    MistakeKind.WRONG_GROUPING,
                    MistakeKind.MISSING_DISTINCT,
                    MistakeKind.SURPLUS_DISTINCT,
                    MistakeKind.WRONG_LIMIT,
                    MistakeKind.NAMESAKES,
                    MistakeKind.REPEATED_IDS,
                    MistakeKind.REPEATED_ROWS,
                    MistakeKind.RESULT_REPEATS),
            EnumSet.of(
                    MistakeKind.MISSING_OUTER_JOIN,
                    MistakeKind.SURPLUS_OUTER_JOIN,
                    MistakeKind.SURPLUS_TABLE,
                    MistakeKind.ORPHANS,
                    MistakeKind.UNMATCHED_ROWS,
                    MistakeKind.EMPTY_TABLE),
            EnumSet.of(MistakeKind.WRONG_COUNT, MistakeKind.UNHANDLED_NULL, MistakeKind.NULLS),
            EnumSet.of(MistakeKind.UNHANDLED_TIES, MistakeKind.WRONG_LIMIT, MistakeKind.TIES));

    private EdgeCaseEdits() {}

    /**
     * The edits that fix the cases, charged as those cases.
     *
     * @param fixing none if that takes another approach, at the given cost
     * @param alone whether the answer has no other mistake
     */
    static List<Edit> of(String answer, List<FixTest.Excuse> cases, List<Edit> fixing, boolean alone, double cost) {
        List<Edit> edits = new ArrayList<>();
        List<FixTest.Excuse> untold = new ArrayList<>(cases);
        for (Edit edit : fixing) {
            // The databases that test edge cases are too small to show a wrong limit.
            if (Objects.requireNonNull(edit.mistake()).kind() == MistakeKind.WRONG_LIMIT
                    && cases.stream().noneMatch(each -> areRelated(edit, each))) {
                edits.add(edit);
                continue;
            }
            FixTest.Excuse covered = Lists.concat(untold, cases).stream()
                    .filter(each -> areRelated(edit, each))
                    .findFirst()
                    .orElse(untold.isEmpty() ? cases.get(0) : untold.get(0));
            untold.remove(covered);
            edits.add(told(edit, covered, edit.hint().how(), alone));
        }
        for (FixTest.Excuse each : untold) {
            Edit whole = Explanation.anotherApproach(answer, each.mistake().kind(), edits.isEmpty() ? cost : 0, "");
            edits.add(told(
                    whole,
                    each,
                    fixing.isEmpty()
                            ? "Think of a way that also works when " + each.when() + ": no small edit covers that case."
                            : "The edits above also cover the case that " + each.when() + ".",
                    alone));
        }
        return edits;
    }

    private static boolean areRelated(Edit edit, FixTest.Excuse excuse) {
        return RELATED.stream()
                .anyMatch(kinds ->
                        kinds.contains(Objects.requireNonNull(edit.mistake()).kind())
                                && kinds.contains(excuse.mistake().kind()));
    }

    private static Edit told(Edit edit, FixTest.Excuse excuse, String how, boolean alone) {
        String what = (alone ? "Right" : "Otherwise right") + ", except when " + excuse.when() + ".";
        return new Edit(
                edit.kind(),
                edit.component(),
                edit.cost(),
                edit.span(),
                new Hint(edit.hint().where(), what, how),
                excuse.mistake());
    }
}
