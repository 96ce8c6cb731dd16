package org.querymark.course.schemas;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.function.Supplier;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.QuestionGrader;

/** A schema in the sandbox, with the graders that have been prepared on it. */
public final class InstalledSchema {
    private static final int MOST_QUESTIONS = 100;

    private final AssignmentGrader grader;
    private final LoadingCache<String, Once<QuestionGrader>> questions = Caffeine.newBuilder()
            .maximumSize(MOST_QUESTIONS)
            .executor(Runnable::run)
            .build(key -> new Once<>());

    InstalledSchema(AssignmentGrader grader) {
        this.grader = grader;
    }

    public AssignmentGrader grader() {
        return grader;
    }

    /** The key must differ wherever the prepared graders would. */
    public QuestionGrader question(String key, Supplier<QuestionGrader> prepare) {
        return questions.get(key).get(prepare);
    }
}
