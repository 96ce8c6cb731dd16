package org.querymark.exchange.bundle;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Weights;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.script.SqlScript;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.sandbox.CompareOptions;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;
import org.querymark.schema.Dialect;
import org.querymark.statement.text.ScriptKind;

/** Makes an assignment of its file's entries and the scripts that they name. */
final class BundleReader {
    private static final List<String> ASSIGNMENT_KEYS = List.of(
            "title",
            "dialect",
            "schema",
            "sampleData",
            "questions",
            "weights",
            "wrongAnswerCeiling",
            "options",
            "assumptions",
            "settings",
            "marking",
            "deductions",
            "roundTo");
    private static final List<String> QUESTION_KEYS = List.of(
            "id",
            "text",
            "marks",
            "answers",
            "acceptedAnswers",
            "weights",
            "wrongAnswerCeiling",
            "options",
            "datasets",
            "marking",
            "deductions",
            "roundTo",
            "requirements");
    private static final List<String> OPTION_KEYS = List.of(
            "columnOrderCounts",
            "outerToInnerJoin",
            "redundantJoinRemoval",
            "ignoreRepeats",
            "decimalPlaces",
            "ignoreRowOrder",
            "exactTypes");
    private static final BigDecimal MOST_MARKS = BigDecimal.valueOf(10_000);

    private final Folder folder;
    private final String base;
    private final Notes notes = new Notes();
    private long scriptBytes;

    /** The {@code base} is the part of the folder that the assignment file stands in: empty, or ending in a slash. */
    BundleReader(Folder folder, String base) {
        this.folder = folder;
        this.base = base;
    }

    AssignmentBundle read(InputFile file) {
        Entry root = EntryParser.parse(file, notes);
        if (root.fields() == null) {
            throw new UnusableFileException(
                    file.name(), "this is not an assignment, which is YAML or JSON with title, schema and questions.");
        }
        root.expectKeys(ASSIGNMENT_KEYS, notes);
        SqlScript script = schemaAndRows(root);
        Assignment assignment = new Assignment(
                root.get("title")
                        .map(Entry::text)
                        .filter(title -> !title.isBlank())
                        .orElse("Untitled assignment"),
                script.schema(),
                script.rows(),
                root.get("assumptions").map(this::assumptions).orElse(Assumptions.NONE),
                weights(root),
                ceiling(root),
                questions(root.require("questions"), options(root, QuestionOptions.DEFAULT, null), script),
                root.get("deductions").orElse(root).checked(RubricEntries.read(root)::requireKindsOnly),
                script.dialect());
        if (script.schema().isEmpty()
                && assignment.questions().stream().noneMatch(question -> definesTables(question, script.dialect()))) {
            throw root.require("schema").refuse("the schema's script creates no table.");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        root.get("settings")
                .ifPresent(entry -> entry.map()
                        .keySet()
                        .forEach(key -> entry.get(key).ifPresent(value -> settings.put(key, value.text()))));
        return new AssignmentBundle(assignment, settings, script, notes.list());
    }

    private static boolean definesTables(Question question, Dialect dialect) {
        return question.answers().stream().allMatch(answer -> ScriptKind.of(answer, dialect) == ScriptKind.DEFINITION);
    }

    private SqlScript schemaAndRows(Entry root) {
        Map<String, InputFile> files = new LinkedHashMap<>();
        Stream.concat(items(root, "schema"), items(root, "sampleData"))
                .map(this::script)
                .forEach(file -> files.putIfAbsent(file.name(), file));
        SqlScript script = SqlScript.read(
                List.copyOf(files.values()),
                root.get("dialect").map(BundleReader::dialect).orElse(null));

        if (script.rows().isEmpty()) {
            root.get("sampleData")
                    .ifPresent(entry -> notes.add(entry.file(), entry.line(), "the sample data has no rows."));
        }
        notes.addAll(script.notes());
        return script;
    }

    private static Dialect dialect(Entry entry) {
        return Dialect.ofKey(entry.text())
                .orElseThrow(() -> entry.refuse("there is no dialect `" + entry.text() + "`. The dialects are "
                        + Stream.of(Dialect.values()).map(Dialect::key).collect(Collectors.joining(" and ")) + "."));
    }

    private String dataset(Entry entry, SqlScript schema) {
        InputFile file = script(entry);
        SqlScript script = schema.readRows(List.of(file));
        notes.addAll(script.notes());
        if (!script.schema().isEmpty()) {
            notes.add(file.name(), "a dataset holds only rows, so its other statements were skipped.");
        }
        return script.rows();
    }

    /** A script is a file's path, or stands in place under the key {@code sql}. */
    private InputFile script(Entry entry) {
        InputFile file;
        if (entry.fields() != null) {
            file = InputFile.ofText(
                    entry.file() + ", " + entry.name() + " at line " + entry.line(),
                    entry.require("sql").text());
        } else if (entry.text().strip().matches("(?s).*[\\n;].*|")) {
            throw entry.refuse(entry.name() + " must be a file's path. To write SQL here, put it under the key `sql`.");
        } else {
            file = folder.file(base + entry.text().strip());
        }
        scriptBytes += file.size();
        if (scriptBytes > FileLimits.UNPACKED_BYTES) {
            throw FileLimits.tooLarge(folder.name(), FileLimits.UNPACKED_BYTES);
        }
        return file;
    }

    private List<Question> questions(Entry entry, QuestionOptions defaults, SqlScript schema) {
        if (entry.list().isEmpty()) {
            throw entry.refuse("there are no questions.");
        }
        if (entry.list().size() > FileLimits.QUESTIONS) {
            throw FileLimits.tooMany(entry.file(), FileLimits.QUESTIONS, "questions");
        }
        Map<String, Question> questions = new LinkedHashMap<>();
        for (Entry item : entry.list()) {
            Question question = question(item, defaults, schema);
            if (questions.put(question.id(), question) != null) {
                throw item.refuse("two questions have the id `" + question.id() + "`.");
            }
        }
        return List.copyOf(questions.values());
    }

    private Question question(Entry entry, QuestionOptions defaults, SqlScript schema) {
        entry.expectKeys(QUESTION_KEYS, notes);
        String id = entry.require("id").text().strip();
        if (id.isEmpty()) {
            throw entry.refuse("a question's id is empty.");
        }
        BigDecimal marks = entry.require("marks").number();
        if (marks.signum() < 0
                || marks.compareTo(MOST_MARKS) > 0
                || marks.stripTrailingZeros().scale() > 2) {
            throw entry.require("marks").refuse("`marks` must be from 0 to 10000, with at most two decimals.");
        }
        List<String> answers = queries(entry, "answers");
        if (answers.isEmpty()) {
            throw entry.refuse("question " + id + " has no model answer under `answers`.");
        }
        Question question = new Question(
                id,
                entry.get("text").map(Entry::text).orElse(""),
                marks,
                answers,
                queries(entry, "acceptedAnswers"),
                weights(entry),
                options(entry, defaults, ceiling(entry)),
                items(entry, "datasets").map(item -> dataset(item, schema)).toList());
        return RubricEntries.read(entry, question, notes);
    }

    private static List<String> queries(Entry question, String key) {
        return items(question, key).map(Entry::text).toList();
    }

    private static Stream<Entry> items(Entry owner, String key) {
        return owner.get(key).stream().flatMap(entry -> entry.list().stream());
    }

    private static Weights weights(Entry owner) {
        Map<Component, Double> stated = new TreeMap<>();
        owner.get("weights").map(Entry::map).orElse(Map.of()).forEach((key, value) -> {
            Component component = Component.ofKey(key)
                    .orElseThrow(() -> value.refuse("there is no weight `" + key + "`. The weights are "
                            + Arrays.stream(Component.values())
                                    .map(Component::key)
                                    .collect(Collectors.joining(", ")) + "."));
            if (value.number().signum() < 0) {
                throw value.refuse("the weight of `" + key + "` must be 0 or more.");
            }
            stated.put(component, value.number().doubleValue());
        });
        return new Weights(stated);
    }

    private static @Nullable BigDecimal ceiling(Entry owner) {
        Optional<Entry> entry = owner.get("wrongAnswerCeiling");
        BigDecimal share = entry.map(Entry::number).orElse(null);
        if (share != null && (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0)) {
            throw entry.orElseThrow().refuse("`wrongAnswerCeiling` is a share from 0 to 1, such as 0.8.");
        }
        return share;
    }

    private QuestionOptions options(Entry owner, QuestionOptions defaults, @Nullable BigDecimal ceiling) {
        Optional<Entry> options = owner.get("options");
        options.ifPresent(entry -> entry.expectKeys(OPTION_KEYS, notes));
        Function<String, Optional<Boolean>> flag =
                key -> options.flatMap(entry -> entry.get(key)).map(Entry::flag);
        Optional<Entry> places = options.flatMap(entry -> entry.get("decimalPlaces"));
        return new QuestionOptions(
                flag.apply("columnOrderCounts").orElse(defaults.columnOrderCounts()),
                flag.apply("outerToInnerJoin").orElse(defaults.outerToInnerJoin()),
                flag.apply("redundantJoinRemoval").orElse(defaults.redundantJoinRemoval()),
                ceiling,
                flag.apply("ignoreRepeats").orElse(defaults.ignoreRepeats()),
                places.isPresent() ? places(places.get()) : defaults.decimalPlaces(),
                flag.apply("ignoreRowOrder").orElse(defaults.ignoreRowOrder()),
                flag.apply("exactTypes").orElse(defaults.exactTypes()));
    }

    /** With {@code all}, a question takes back what its assignment says. */
    private static @Nullable Integer places(Entry entry) {
        String text = entry.text().strip();
        if (text.equals("all")) {
            return null;
        }
        if (!text.matches("[0-9]{1,2}") || Integer.parseInt(text) > CompareOptions.MAX_DECIMAL_PLACES) {
            throw entry.refuse("`decimalPlaces` must be a whole number from 0 to " + CompareOptions.MAX_DECIMAL_PLACES
                    + ", or `all`.");
        }
        return Integer.valueOf(text);
    }

    private Assumptions assumptions(Entry entry) {
        entry.expectKeys(List.of("constraints", "noNullsBeyondSample"), notes);
        return new Assumptions(
                items(entry, "constraints").map(BundleReader::assumption).toList(),
                entry.get("noNullsBeyondSample").map(Entry::flag).orElse(false));
    }

    private static Assumption assumption(Entry entry) {
        String table = entry.require("table").text();
        for (Assumptions.Kind kind : Assumptions.Kind.values()) {
            String key = BundleWriter.keyOf(kind);
            if (entry.get(key).isPresent() && entry.map().size() == 2) {
                String between = kind == Assumptions.Kind.CHECK ? " AND " : ", ";
                return new Assumption(
                        table, kind, items(entry, key).map(Entry::text).collect(Collectors.joining(between)));
            }
        }
        throw entry.refuse("an assumed constraint has `table` and one of `check`, `unique` and `notNull`.");
    }
}
