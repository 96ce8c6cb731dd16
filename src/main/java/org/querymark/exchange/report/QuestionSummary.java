package org.querymark.exchange.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.exchange.Markdown;
import org.querymark.exchange.grades.Distribution;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.grades.Mark;
import org.querymark.grading.Question;
import org.querymark.grading.Verdict;

/**
 * How the class did on one question.
 *
 * @param mistakes the largest groups of wrong answers that have one canonical form
 * @param toReview the groups that passed without a proof, or that the grader failed on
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
        List<Group> mistakes,
        List<Group> toReview) {
    private static final int MISTAKES_SHOWN = 5;
    private static final int NAMES_SHOWN = 12;

    record Share(String verdict, long count) {}

    record Group(int count, String students, AnswerView answer) {}

    static QuestionSummary of(int position, Question question, List<GradedAnswer> answers) {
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
                groups(answers, Set.of(Verdict.WRONG, Verdict.INVALID), MISTAKES_SHOWN),
                groups(answers, Set.of(Verdict.PASSED, Verdict.UNDECIDED), Integer.MAX_VALUE));
    }

    boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    int reviewCount() {
        return toReview.stream().mapToInt(Group::count).sum();
    }

    private static List<Group> groups(List<GradedAnswer> answers, Set<Verdict> verdicts, int most) {
        return answers.stream()
                .filter(graded -> verdicts.contains(graded.grade().verdict()))
                .collect(Collectors.groupingBy(
                        graded -> graded.grade().verdict() + graded.grade().cluster(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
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
