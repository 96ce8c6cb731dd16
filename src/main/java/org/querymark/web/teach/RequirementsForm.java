package org.querymark.web.teach;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Construct;
import org.querymark.grading.requirement.Requirement;

/** The fields of a question's requirements, whose deductions stand in its rubric. */
public class RequirementsForm implements Serializable {
    private static final long serialVersionUID = 1L;

    /** One requirement's fields. */
    public static final class Row implements Serializable {
        private static final long serialVersionUID = 1L;

        private Requirement.Kind kind = Requirement.Kind.USE;
        private String terms = "";
        private @Nullable BigDecimal deduction;

        private Requirement requirement() {
            return new Requirement(
                    kind,
                    List.of(Input.verbatim("A requirement", terms, Input.PROSE).split(",", -1)));
        }

        public Requirement.Kind getKind() {
            return kind;
        }

        public void setKind(Requirement.Kind kind) {
            this.kind = kind;
        }

        public String getTerms() {
            return terms;
        }

        public void setTerms(String terms) {
            this.terms = terms;
        }

        public @Nullable BigDecimal getDeduction() {
            return deduction;
        }

        public void setDeduction(@Nullable BigDecimal deduction) {
            this.deduction = deduction;
        }
    }

    private final List<Row> rows = new ArrayList<>();

    /** The question's rubric, without the deductions that the rows hold. */
    private Rubric rest;

    RequirementsForm(Question question) {
        rest = question.rubric();
        for (Requirement requirement : question.requirements()) {
            String key = requirement.mistake().key();
            Row row = new Row();
            row.kind = requirement.kind();
            row.terms = String.join(", ", requirement.terms());
            row.deduction = rest.deductions().get(key);
            rows.add(row);
            rest = rest.withDeduction(key, null);
        }
    }

    public void add() {
        rows.add(new Row());
    }

    public void remove(Row row) {
        rows.remove(row);
    }

    /** The question with its rubric and these requirements. Rows that were left empty are passed over. */
    Question appliedTo(Question question) {
        return Input.checked(() -> {
            Rubric rubric = rest;
            List<Requirement> requirements = new ArrayList<>();
            for (Row row : rows) {
                if (!row.terms.isBlank() || row.deduction != null) {
                    Requirement requirement = row.requirement();
                    requirements.add(requirement);
                    rubric = rubric.withDeduction(requirement.mistake().key(), row.deduction);
                }
            }
            return question.withRubric(rubric).withRequirements(requirements);
        });
    }

    public String getConstructs() {
        return Arrays.stream(Construct.values()).map(Construct::key).collect(Collectors.joining(", "));
    }

    public List<Row> getRows() {
        return rows;
    }
}
