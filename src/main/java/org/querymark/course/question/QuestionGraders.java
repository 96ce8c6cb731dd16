package org.querymark.course.question;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Internal;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.sandbox.Dataset;

/** Grades answers to stored questions. */
@Internal
@ApplicationScoped
public class QuestionGraders {
    public Grade grade(CourseQuestion question, String sql) {
        throw SchemaGraders.unavailable();
    }

    List<Dataset> datasets(CourseQuestion question) {
        throw SchemaGraders.unavailable();
    }

    GeneratedDatasets generate(CourseAssignment assignment, Question question, @Nullable Long questionId) {
        throw SchemaGraders.unavailable();
    }
}
