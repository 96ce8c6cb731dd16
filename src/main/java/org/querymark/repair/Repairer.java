package org.querymark.repair;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.repair.core.Diagnosis;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.search.RepairSearch;
import org.querymark.repair.text.SchemaNames;
import org.querymark.repair.text.Tokens;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Schema;

/** Explains and repairs the answers that the database rejects. It is thread-safe if its validator is. */
public final class Repairer {
    private final SchemaNames names;
    private final Function<String, Optional<SqlError>> validator;
    private final List<RepairRule> rules;

    /** The validator gives the database's objection to one statement over this schema, if it has one. */
    public Repairer(Schema schema, Function<String, Optional<SqlError>> validator) {
        this(schema, validator, RepairRules.of(schema.dialect()));
    }

    Repairer(Schema schema, Function<String, Optional<SqlError>> validator, List<RepairRule> rules) {
        this.names = new SchemaNames(schema);
        this.validator = validator;
        this.rules = rules;
    }

    /**
     * The error in plain words, at its place in the submitted text. No model answer has a part in it, and PostgreSQL is
     * not asked again.
     *
     * @param error the database's objection to {@link AnswerText#sql()}
     */
    public Problem explain(AnswerText answer, SqlError error) {
        return Diagnosis.problem(
                ErrorSite.of(new Tokens(answer.text(), names.dialect()), Fault.of(answer, error), names), rules);
    }

    /**
     * Up to three valid texts near an invalid answer, the likeliest first. There are none for an answer that is valid,
     * is no attempt at a query, or is over a limit.
     *
     * @param modelAnswers only break ties between changes that are equally good; no text is taken from them
     */
    public List<Repair> repair(AnswerText answer, List<String> modelAnswers, Weights weights) {
        boolean otherStatement = answer.problem().isPresent()
                && !answer.text().toLowerCase(Locale.ROOT).contains("select");
        if (answer.isOverLimit() || answer.isBlank() || otherStatement) {
            return List.of();
        }
        return check(answer).stream()
                .flatMap(fault -> new RepairSearch(
                                names, rules, text -> check(AnswerText.of(text, names.dialect())), modelAnswers)
                        .from(answer.text(), fault).stream())
                .map(complete -> new Repair(complete, names, weights))
                .toList();
    }

    private Optional<Fault> check(AnswerText answer) {
        if (answer.isBlank()) {
            return Optional.of(new Fault(Fault.NOT_ONE_QUERY, "blank", -1));
        }
        List<AnswerText> queries = answer.queries();
        if (answer.problem().isEmpty() && queries.size() > 1) {
            // Repairs work on one query, so the first is to choose one.
            boolean valid = queries.stream()
                    .allMatch(query -> validator.apply(query.sql()).isEmpty());
            return valid
                    ? Optional.empty()
                    : Optional.of(new Fault(
                            Fault.NOT_ONE_QUERY,
                            "several queries",
                            queries.get(1).locate(0).start()));
        }
        return answer.problem()
                .map(Fault::of)
                .or(() -> validator.apply(answer.sql()).map(error -> Fault.of(answer, error)));
    }
}
