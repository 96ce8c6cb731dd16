package org.querymark.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.BooleanSupplier;
import org.querymark.edit.Oracle;
import org.querymark.parse.AnswerText;

/** Holds edited answers to the same tests as submitted ones. Classmates make the same edits, so it remembers. */
final class FixOracle implements Oracle {
    private static final int REMEMBERED = 2_000;

    private final Validity validity;
    private final ModelAnswers models;
    private final Examiner examiner;
    private final Cache<String, Boolean> agreed = memory();
    private final Cache<String, Boolean> confirmed = memory();

    FixOracle(Validity validity, ModelAnswers models, Examiner examiner) {
        this.validity = validity;
        this.models = models;
        this.examiner = examiner;
    }

    private static Cache<String, Boolean> memory() {
        return Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .executor(Runnable::run)
                .build();
    }

    @Override
    public boolean agrees(String sql) {
        AnswerText text = AnswerText.of(sql);
        return isOneQuery(text) && recall(agreed, text.spelling(), () -> examiner.agreesOnStored(text.sql()));
    }

    @Override
    public boolean confirms(String sql) {
        AnswerText text = AnswerText.of(sql);
        return isOneQuery(text)
                && recall(
                        confirmed,
                        text.spelling(),
                        () -> proves(sql)
                                || (agrees(sql) && validity.accepts(text) && examiner.survivesSearch(text.sql())));
    }

    /** An oracle that runs nothing, for edits of an answer that has run for too long already. */
    Oracle byProofAlone() {
        return new Oracle() {
            @Override
            public boolean agrees(String sql) {
                return proves(sql);
            }

            @Override
            public boolean confirms(String sql) {
                return proves(sql);
            }
        };
    }

    private boolean proves(String sql) {
        Attempt attempt = models.read(sql);
        return models.prove(attempt) && validity.accepts(attempt.text());
    }

    private static boolean isOneQuery(AnswerText text) {
        return !text.isBlank() && text.problem().isEmpty();
    }

    /** The cache's own loading would make other threads wait for PostgreSQL under its lock. */
    private static boolean recall(Cache<String, Boolean> memory, String key, BooleanSupplier test) {
        Boolean known = memory.getIfPresent(key);
        if (known == null) {
            known = test.getAsBoolean();
            memory.put(key, known);
        }
        return known;
    }
}
