package org.querymark.exchange.bundle;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Weights;
import org.querymark.exchange.InputFile;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionOptions;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.Mistake;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/** Writes an assignment as the files that {@link AssignmentBundle} reads. Keys with their default value are left out. */
public final class BundleWriter {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .enable(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE, YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final List<InputFile> files = new ArrayList<>();

    private BundleWriter() {}

    /** The file {@code assignment.yaml}, then the scripts that it names. */
    public static List<InputFile> files(Assignment assignment, Map<String, String> settings) {
        BundleWriter writer = new BundleWriter();
        try {
            String yaml = YAML.writeValueAsString(writer.assignment(assignment, settings));
            writer.files.add(0, InputFile.ofText("assignment.yaml", yaml));
            return List.copyOf(writer.files);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The assumption as an item of a bundle's {@code constraints}, on one line. */
    public static String line(Assumptions.Assumption assumption) {
        return "- {table: " + scalar(assumption.table()) + ", " + keyOf(assumption.kind()) + ": "
                + scalar(assumption.body()) + "}";
    }

    /** The mistake with its deduction, as an entry of a question's {@code deductions}. */
    public static String line(Mistake mistake, Rubric rubric) {
        return scalar(mistake.key()) + ": " + rubric.deduction(mistake).toPlainString() + "%";
    }

    private static String scalar(String text) {
        return text.matches("(?!(?i:null)$)[a-zA-Z_][\\w.]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    /** Its name in bundles. */
    public static String keyOf(Assumptions.Kind kind) {
        return switch (kind) {
            case CHECK -> "check";
            case UNIQUE -> "unique";
            case NOT_NULL -> "notNull";
        };
    }

    private Map<String, Object> assignment(Assignment assignment, Map<String, String> settings) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("title", assignment.title());
        if (assignment.dialect() != Dialect.POSTGRESQL) {
            map.put("dialect", assignment.dialect().key());
        }
        if (!assignment.schema().isEmpty()) {
            map.put("schema", script("schema.sql", assignment.schema()));
        }
        if (!assignment.sampleData().isEmpty()) {
            map.put("sampleData", script("data.sql", assignment.sampleData()));
        }
        putStated(map, "assumptions", assumptions(assignment.assumptions()));
        putStated(map, "weights", weights(assignment.weights()));
        putStated(map, "wrongAnswerCeiling", assignment.wrongAnswerCeiling());
        map.putAll(RubricEntries.write(assignment.rubric(), List.of()));
        putStated(map, "settings", settings);
        List<Question> questions = assignment.questions();
        map.put(
                "questions",
                IntStream.range(0, questions.size())
                        .mapToObj(i -> question(questions.get(i), i + 1))
                        .toList());
        return map;
    }

    private Map<String, Object> question(Question question, int position) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("id", question.id());
        map.put("text", question.text());
        map.put("marks", question.marks());
        map.put("answers", question.answers());
        putStated(map, "acceptedAnswers", question.acceptedAnswers());
        putStated(map, "weights", weights(question.weights()));
        putStated(map, "wrongAnswerCeiling", question.options().wrongAnswerCeiling());
        putStated(map, "options", options(question.options()));
        map.putAll(RubricEntries.write(question.rubric(), question.requirements()));
        List<String> paths = new ArrayList<>();
        for (String dataset : question.datasets()) {
            paths.add(script("datasets/question-" + position + "-" + (paths.size() + 1) + ".sql", dataset));
        }
        putStated(map, "datasets", paths);
        return map;
    }

    private String script(String path, String sql) {
        files.add(InputFile.ofText(path, sql));
        return path;
    }

    private static Map<String, Object> assumptions(Assumptions assumptions) {
        Map<String, Object> map = new LinkedHashMap<>();
        putStated(map, "noNullsBeyondSample", assumptions.noNullsBeyondSample() ? true : null);
        putStated(
                map,
                "constraints",
                assumptions.constraints().stream()
                        .map(constraint -> {
                            Map<String, String> item = new LinkedHashMap<>();
                            item.put("table", constraint.table());
                            item.put(keyOf(constraint.kind()), constraint.body());
                            return item;
                        })
                        .toList());
        return map;
    }

    private static Map<String, BigDecimal> weights(Weights weights) {
        Map<String, BigDecimal> map = new LinkedHashMap<>();
        weights.stated()
                .forEach((component, weight) ->
                        map.put(component.key(), BigDecimal.valueOf(weight).stripTrailingZeros()));
        return map;
    }

    private static Map<String, Object> options(QuestionOptions options) {
        Map<String, Object> map = allOptions(options);
        map.entrySet().removeAll(allOptions(QuestionOptions.DEFAULT).entrySet());
        putStated(map, "decimalPlaces", options.decimalPlaces());
        return map;
    }

    private static Map<String, Object> allOptions(QuestionOptions options) {
        return new TreeMap<>(Map.of(
                "columnOrderCounts",
                options.columnOrderCounts(),
                "outerToInnerJoin",
                options.outerToInnerJoin(),
                "redundantJoinRemoval",
                options.redundantJoinRemoval(),
                "ignoreRepeats",
                options.ignoreRepeats(),
                "ignoreRowOrder",
                options.ignoreRowOrder(),
                "exactTypes",
                options.exactTypes()));
    }

    static void putStated(Map<String, Object> map, String key, @Nullable Object value) {
        if (value != null && !value.equals(List.of()) && !value.equals(Map.of())) {
            map.put(key, value);
        }
    }
}
