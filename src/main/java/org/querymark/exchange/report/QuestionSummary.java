package org.querymark.exchange.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.querymark.exchange.Markdown;
import org.querymark.exchange.bundle.BundleWriter;
import org.querymark.exchange.grades.Distribution;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.grades.Mark;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.Verdict;
import org.querymark.grading.policy.MistakeKeys;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.Mistake;

/**
 * How the class did on one question.
 *
 * @param mistakes the commonest, which make its rubric
 * @param beyondRepair the largest groups of invalid answers that have no edits
 * @param toReview the groups that passed without a proof, or that the grader failed on; the likeliest to be wrong first
 */
record QuestionSummary(
        int position,
        String id,
        String textHtml,
        String maxMarks,
        int answers,
        String mean,
        List<Share> shares,
        List<String> modelAnswers,
        List<MistakeRow> mistakes,
        int moreMistakes,
        List<Group> beyondRepair,
        List<Group> toReview) {
    private static final int MISTAKES_SHOWN = 20;
    private static final int GROUPS_SHOWN = 5;
    private static final int NAMES_SHOWN = 12;

    record Share(String verdict, long count) {}

    record Group(int count, String students, AnswerView answer) {}

    /** The {@code deduction} and its {@code line} in a bundle are empty where no deduction can be set. */
    record MistakeRow(int count, String titleHtml, String deduction, String line, String student, AnswerView example) {
        static MistakeRow of(ClassMistakes.Line<GradedAnswer> line, Rubric rubric) {
            Mistake mistake = line.mistake();
            boolean adjustable = rubric.prices(mistake.kind());
            return new MistakeRow(
                    line.answers(),
                    Html.hint(MistakeKeys.title(mistake.key())),
                    adjustable ? rubric.deduction(mistake).toPlainString() : "",
                    adjustable ? BundleWriter.line(mistake, rubric) : "",
                    line.example().answer().student().label(),
                    AnswerView.forStaff(line.example()));
        }
    }

    static QuestionSummary of(int position, Question question, Rubric rubric, List<GradedAnswer> answers) {
        List<ClassMistakes.Line<GradedAnswer>> mistakes =
                ClassMistakes.of(answers, GradedAnswer::grade).lines();
        return new QuestionSummary(
                position,
                question.id(),
                Markdown.html(question.text()),
                Mark.of(question.marks()).text(),
                answers.size(),
                ClassPage.figure(Distribution.of(
                                answers.stream().map(graded -> graded.grade().marks()), question.marks())
                        .mean()),
                Arrays.stream(Verdict.values())
                        .map(verdict -> new Share(
                                verdict.key(),
                                answers.stream()
                                        .filter(graded -> graded.grade().verdict() == verdict)
                                        .count()))
                        .filter(share -> share.count > 0)
                        .toList(),
                question.answers(),
                mistakes.stream()
                        .limit(MISTAKES_SHOWN)
                        .map(line -> MistakeRow.of(line, rubric))
                        .toList(),
                Math.max(0, mistakes.size() - MISTAKES_SHOWN),
                groups(
                        answers,
                        grade -> grade.verdict() == Verdict.INVALID
                                && grade.edits().isEmpty(),
                        GROUPS_SHOWN),
                groups(
                        answers,
                        grade -> grade.verdict() == Verdict.PASSED || grade.verdict() == Verdict.UNDECIDED,
                        Integer.MAX_VALUE));
    }

    boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    int beyondRepairCount() {
        return beyondRepair.size();
    }

    int reviewCount() {
        return toReview.stream().mapToInt(Group::count).sum();
    }

    private static List<Group> groups(List<GradedAnswer> answers, Predicate<Grade> wanted, int most) {
        return answers.stream()
                .filter(graded -> wanted.test(graded.grade()))
                .collect(Collectors.groupingBy(
                        graded -> graded.grade().verdict() + graded.grade().cluster(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<GradedAnswer>>comparingDouble(
                                group -> -group.get(0).grade().doubt())
                        .thenComparingInt(group -> -group.size()))
                .limit(most)
                .map(group -> new Group(group.size(), names(group), AnswerView.forStaff(group.get(0))))
                .toList();
    }

    private static String names(List<GradedAnswer> group) {
        String names = group.stream()
                .limit(NAMES_SHOWN)
                .map(graded -> graded.answer().student().label())
                .collect(Collectors.joining(", "));
        return group.size() > NAMES_SHOWN ? names + " and " + (group.size() - NAMES_SHOWN) + " more" : names;
    }
}
