package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.Regrade;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Questions;
import org.querymark.course.review.Regrades;
import org.querymark.course.rubric.RubricChange;
import org.querymark.course.rubric.RubricEffect;
import org.querymark.course.rubric.RubricSheet;
import org.querymark.course.rubric.RubricSheets;
import org.querymark.course.rubric.Rubrics;
import org.querymark.course.rubric.SuggestedAssumptions;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;
import org.querymark.schema.Assumptions;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** What the class got wrong and what that costs: by mistake for one question, or by kind for the whole assignment. */
@Named
@ViewScoped
public class RubricPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LINES_A_PAGE = 40;
    private static final int MAX_MOVES_SHOWN = 200;

    @Inject
    private Assignments assignments;

    @Inject
    private Questions questions;

    @Inject
    private RubricSheets sheets;

    @Inject
    private Rubrics rubrics;

    @Inject
    private SuggestedAssumptions suggestions;

    @Inject
    private Regrades regrades;

    private @Nullable CourseQuestion question;
    private CourseAssignment assignment;
    private List<CourseQuestion> siblings = List.of();
    private RubricSheet sheet;
    private Slice<RubricSheet.Line> lines;
    private @Nullable Regrade regrade;

    private RubricSheet.@Nullable Line chosen;
    private @Nullable BigDecimal percent;
    private boolean wholeKind;
    private @Nullable Policy policy;
    private @Nullable BigDecimal step;

    /** What is previewed is what is applied, whatever has been typed since. */
    private @Nullable RubricChange change;

    private @Nullable RubricEffect effect;
    private String trouble = "";

    @PostConstruct
    void open() {
        question = Address.optionalId("question").map(questions::get).orElse(null);
        assignment = question == null ? assignments.get(Address.id("assignment")) : question.getAssignment();
        siblings = questions.list(assignment.getId());
        // First, so that a regrade which ends meanwhile leaves no stale sheet behind.
        regrade = regrades.list(assignment.getId()).stream()
                .filter(each -> !each.isFinished())
                .findFirst()
                .orElse(null);
        load();
        lines = Slice.asked(listed(), LINES_A_PAGE);
    }

    private void load() {
        sheet = question == null ? sheets.ofAssignment(assignment.getId()) : sheets.ofQuestion(question.getId());
        showSettings();
    }

    private void showSettings() {
        policy = question == null
                ? sheet.inForce().policyInForce()
                : sheet.stated().policy();
        step = sheet.stated().roundTo();
    }

    private void reload() {
        load();
        lines = lines.within(listed(), LINES_A_PAGE);
    }

    private List<RubricSheet.Line> listed() {
        return sheet.lines().stream().filter(line -> !isUnused(line)).toList();
    }

    private boolean isUnused(RubricSheet.Line line) {
        return question == null && line.answers() == 0 && !line.stated();
    }

    /** The kinds of mistake that nobody has made, and that have their default. */
    public List<RubricSheet.Line> getUnused() {
        return sheet.lines().stream().filter(this::isUnused).toList();
    }

    /** The labels of the questions that do not follow the assignment's policy. */
    public String getExceptions() {
        return siblings.stream()
                .filter(each -> question == null && each.getQuestion().rubric().policy() != null)
                .map(CourseQuestion::getLabel)
                .collect(Collectors.joining(", "));
    }

    public void choose(RubricSheet.Line line) {
        chosen = line;
        percent = line.deduction();
        wholeKind = false;
    }

    public void previewDeduction() {
        previewDeduction(Objects.requireNonNull(percent));
    }

    public void previewFree() {
        previewDeduction(BigDecimal.ZERO);
    }

    public void previewDefault() {
        previewDeduction(null);
    }

    /** For a whole kind, the chosen mistake gives up its own deduction, which would outrank that. */
    private void previewDeduction(@Nullable BigDecimal deduction) {
        RubricSheet.Line line = Objects.requireNonNull(chosen);
        preview(rubric -> rubric.withDeduction(line.key(), null)
                .withDeduction(wholeKind ? line.kind().key() : line.key(), deduction));
    }

    public void previewMarking() {
        preview(rubric -> rubric.withPolicy(policy).withRoundTo(step));
    }

    private void preview(UnaryOperator<Rubric> edit) {
        RubricChange wanted = RubricChange.of(sheet, edit);
        effect = rubrics.preview(wanted);
        change = wanted;
        trouble = "";
    }

    /** Grades some more of the answers that the preview is waiting for. */
    public void goOn() {
        try {
            effect = change == null ? null : rubrics.preview(change);
        } catch (RefusedException refusal) {
            // A poll shows no notices.
            cancel();
            trouble = String.valueOf(refusal.getMessage());
        }
    }

    public void cancel() {
        change = null;
        effect = null;
        showSettings();
    }

    public void apply() {
        if (change == null) {
            return;
        }
        RubricEffect made = rubrics.apply(change);
        if (made.waiting() > 0) {
            effect = made;
            Notices.refuse("More answers have come in, so nothing was changed. Look at the new preview.");
            return;
        }
        cancel();
        reload();
        Notices.done("The rubric is saved, and " + Words.count(made.moves().size(), "mark") + " changed.");
    }

    public void adopt(ClassMistakes.Advice advice) {
        suggestions.adopt(assignment.getId(), advice.assumptions());
        regrade = regrades.list(assignment.getId()).stream().findFirst().orElse(null);
        reload();
        Notices.done("The assumption is added to the schema.");
    }

    public void watchRegrade() {
        regrade = regrades.get(Objects.requireNonNull(regrade).getId());
        if (regrade.isFinished()) {
            reload();
            PrimeFaces.current().ajax().update("rubric");
        }
    }

    /** As the constraint would stand in a table's definition. */
    public String sql(Assumptions.Assumption assumption) {
        return assumption.table() + ": " + assumption.kind().name().replace('_', ' ') + " (" + assumption.body() + ")";
    }

    public List<RubricEffect.Move> getMovesShown() {
        return effect == null
                ? List.of()
                : effect.moves().stream().limit(MAX_MOVES_SHOWN).toList();
    }

    public @Nullable CourseQuestion getQuestion() {
        return question;
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public List<CourseQuestion> getSiblings() {
        return siblings;
    }

    public RubricSheet getSheet() {
        return sheet;
    }

    public Slice<RubricSheet.Line> getLines() {
        return lines;
    }

    public @Nullable Regrade getRegrade() {
        return regrade;
    }

    public RubricSheet.@Nullable Line getChosen() {
        return chosen;
    }

    public @Nullable RubricEffect getEffect() {
        return effect;
    }

    public @Nullable BigDecimal getPercent() {
        return percent;
    }

    public void setPercent(@Nullable BigDecimal percent) {
        this.percent = percent;
    }

    public boolean isWholeKind() {
        return wholeKind;
    }

    public void setWholeKind(boolean wholeKind) {
        this.wholeKind = wholeKind;
    }

    public @Nullable Policy getPolicy() {
        return policy;
    }

    public void setPolicy(@Nullable Policy policy) {
        this.policy = policy;
    }

    public @Nullable BigDecimal getStep() {
        return step;
    }

    public void setStep(@Nullable BigDecimal step) {
        this.step = step;
    }

    public String getTrouble() {
        return trouble;
    }
}
