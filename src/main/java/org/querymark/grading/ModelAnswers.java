package org.querymark.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;

/** A question's model answers, and the proof that an answer is one of them in another form. */
final class ModelAnswers {
    private final List<AnswerText> texts = new ArrayList<>();
    private final Set<String> spellings = new HashSet<>();

    ModelAnswers(Question question, Validity validity) {
        if (question.answers().isEmpty()) {
            throw new UnusableAssignmentException("Question " + question.id() + " has no model answer.");
        }
        add(question.answers(), "Question " + question.id() + ", model answer ", validity);
        add(question.acceptedAnswers(), "Question " + question.id() + ", accepted answer ", validity);
    }

    private void add(List<String> answers, String title, Validity validity) {
        for (int i = 0; i < answers.size(); i++) {
            AnswerText answer = AnswerText.of(answers.get(i));
            if (answer.isBlank()) {
                throw new UnusableAssignmentException(title + (i + 1) + " is empty.");
            }
            Optional<Problem> problem = validity.problem(answer);
            if (problem.isPresent()) {
                throw new UnusableAssignmentException(
                        title + (i + 1) + ": " + problem.get().describe(answer.text()));
            }
            texts.add(answer);
            spellings.add(answer.spelling());
        }
    }

    /** Each as the one statement that PostgreSQL runs. */
    List<String> statements() {
        return texts.stream().map(AnswerText::sql).toList();
    }

    boolean prove(AnswerText answer) {
        return spellings.contains(answer.spelling());
    }
}
