package org.querymark.exchange.grades;

import org.querymark.exchange.answers.Answer;
import org.querymark.grading.Grade;

/** An answer with its grade. */
public record GradedAnswer(Answer answer, Grade grade) {}
