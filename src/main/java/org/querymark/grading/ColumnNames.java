package org.querymark.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;

/** The names that a question requires of its result's columns, each tied to a column of the first model answer. */
final class ColumnNames {
    private final Installation installation;
    private final String model;
    private final CompareOptions anyOrder;
    private final CompareOptions inOrder;
    private final List<Database> databases;

    /** In lower case, and in the order of the model answer's columns. */
    private final List<String> names;

    ColumnNames(
            Installation installation,
            Question question,
            ModelAnswers models,
            List<String> required,
            List<Dataset> datasets) {
        this.installation = installation;
        this.model = models.statements().get(0);
        CompareOptions options = question.options().forComparison();
        this.anyOrder = new CompareOptions(false, options.ignoresRepeats(), options.decimalPlaces(), true);
        this.inOrder = new CompareOptions(true, options.ignoresRepeats(), options.decimalPlaces(), true);
        this.databases = datasets.stream().map(installation::database).toList();
        List<String> listed = folded(required);
        List<String> own = columns(model).orElse(listed);
        if (own.size() != listed.size()) {
            throw new UnusableAssignmentException("Question " + question.id() + " requires names for " + listed.size()
                    + " of its columns, but the first model answer has " + own.size() + ". Name each of them.");
        }
        this.names = own.containsAll(listed) ? own : listed;
    }

    /**
     * What is wrong with an answer's names, in a sentence. A column that it lacks is a mistake of its own, and none here.
     *
     * @param fixedSql the answer if it is right, else as its edits leave it
     */
    Optional<String> fault(String sql, String fixedSql) {
        List<String> given = columns(sql).orElse(names);
        long absent = names.stream().filter(name -> !given.contains(name)).count();
        if (absent > Math.max(0, names.size() - given.size())) {
            return Optional.of("A column has another name.");
        }
        return absent == 0 && areMixedUp(fixedSql)
                ? Optional.of("The names are right, but they stand on the wrong columns.")
                : Optional.empty();
    }

    /** PostgreSQL names the columns. Under LIMIT 0 it computes none of their rows. */
    private Optional<List<String>> columns(String sql) {
        return installation.sample().run("SELECT * FROM (" + sql + "\n) AS answer LIMIT 0")
                        instanceof Outcome.Result result
                ? Optional.of(folded(result.rows().columns()))
                : Optional.empty();
    }

    /** Only on evidence: a database where the rows are the model answer's, but not with the columns taken by name. */
    private boolean areMixedUp(String sql) {
        List<Outcome> outcomes;
        try {
            outcomes = installation.rationed(() -> installation.run(sql, databases));
        } catch (OutOfTimeException tooSlow) {
            return false;
        }
        for (int i = 0; i < databases.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Result result
                    && folded(result.rows().columns()).containsAll(names)) {
                Expectation expected = databases.get(i).expect(model);
                if (expected.difference(sql, result, anyOrder).isEmpty()
                        && expected.difference(sql, byName(result), inOrder).isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Outcome.Result byName(Outcome.Result result) {
        List<Integer> positions =
                names.stream().map(folded(result.rows().columns())::indexOf).toList();
        List<List<@Nullable String>> rows = new ArrayList<>();
        for (List<@Nullable String> row : result.rows().values()) {
            List<@Nullable String> arranged = new ArrayList<>();
            positions.forEach(position -> arranged.add(row.get(position)));
            rows.add(arranged);
        }
        return new Outcome.Result(
                new Rows(names, rows),
                positions.stream().map(result.families()::get).toList(),
                result.dateColumns().stream().map(positions::indexOf).collect(Collectors.toSet()));
    }

    private static List<String> folded(List<String> names) {
        return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }
}
