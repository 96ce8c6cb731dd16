package org.querymark.web.teach;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.edit.Weights;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;

/** The fields of a question. */
public class QuestionForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SqlList answers;
    private final SqlList accepted;
    private final SqlList datasets;
    private final WeightsForm weights;
    private final RequirementsForm requirements;
    private String label;
    private String text;
    private BigDecimal marks;
    private boolean columnOrderCounts;
    private boolean outerToInnerJoin;
    private boolean redundantJoinRemoval;
    private boolean ignoreRepeats;
    private boolean ignoreRowOrder;
    private boolean exactTypes;
    private @Nullable Integer decimalPlaces;

    /** The defaults are the assignment's weights. */
    QuestionForm(Question question, Weights defaults) {
        label = question.id();
        text = question.text();
        marks = WeightsForm.plain(question.marks());
        answers = new SqlList(question.answers());
        accepted = new SqlList(question.acceptedAnswers());
        datasets = new SqlList(question.datasets());
        QuestionOptions options = question.options();
        columnOrderCounts = options.columnOrderCounts();
        outerToInnerJoin = options.outerToInnerJoin();
        redundantJoinRemoval = options.redundantJoinRemoval();
        ignoreRepeats = options.ignoreRepeats();
        ignoreRowOrder = options.ignoreRowOrder();
        exactTypes = options.exactTypes();
        decimalPlaces = options.decimalPlaces();
        requirements = new RequirementsForm(question);
        weights = new WeightsForm(question.weights(), defaults, options.wrongAnswerCeiling());
    }

    Question question() {
        QuestionOptions options = Input.checked(() -> new QuestionOptions(
                columnOrderCounts,
                outerToInnerJoin,
                redundantJoinRemoval,
                weights.ceiling(),
                ignoreRepeats,
                decimalPlaces,
                ignoreRowOrder,
                exactTypes));
        return requirements.appliedTo(new Question(
                label.strip(),
                text,
                marks,
                answers.texts(),
                accepted.texts(),
                weights.weights(),
                options,
                datasets.texts()));
    }

    public SqlList getAnswers() {
        return answers;
    }

    public SqlList getAccepted() {
        return accepted;
    }

    public SqlList getDatasets() {
        return datasets;
    }

    public WeightsForm getWeights() {
        return weights;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }

    public BigDecimal getMarks() {
        return marks;
    }

    public void setMarks(BigDecimal marks) {
        this.marks = marks;
    }

    public boolean isColumnOrderCounts() {
        return columnOrderCounts;
    }

    public void setColumnOrderCounts(boolean columnOrderCounts) {
        this.columnOrderCounts = columnOrderCounts;
    }

    public boolean isOuterToInnerJoin() {
        return outerToInnerJoin;
    }

    public void setOuterToInnerJoin(boolean outerToInnerJoin) {
        this.outerToInnerJoin = outerToInnerJoin;
    }

    public boolean isRedundantJoinRemoval() {
        return redundantJoinRemoval;
    }

    public void setRedundantJoinRemoval(boolean redundantJoinRemoval) {
        this.redundantJoinRemoval = redundantJoinRemoval;
    }

    public RequirementsForm getRequirements() {
        return requirements;
    }

    public boolean isIgnoreRepeats() {
        return ignoreRepeats;
    }

    public void setIgnoreRepeats(boolean ignoreRepeats) {
        this.ignoreRepeats = ignoreRepeats;
    }

    public boolean isIgnoreRowOrder() {
        return ignoreRowOrder;
    }

    public void setIgnoreRowOrder(boolean ignoreRowOrder) {
        this.ignoreRowOrder = ignoreRowOrder;
    }

    public boolean isExactTypes() {
        return exactTypes;
    }

    public void setExactTypes(boolean exactTypes) {
        this.exactTypes = exactTypes;
    }

    public @Nullable Integer getDecimalPlaces() {
        return decimalPlaces;
    }

    public void setDecimalPlaces(@Nullable Integer decimalPlaces) {
        this.decimalPlaces = decimalPlaces;
    }
}
