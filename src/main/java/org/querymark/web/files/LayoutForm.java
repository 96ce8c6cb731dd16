package org.querymark.web.files;

import jakarta.faces.model.SelectItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.querymark.course.transfer.AnswerPreview;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Layout;
import org.querymark.exchange.answers.Mapping;
import org.querymark.exchange.answers.Meaning;

/** The fields in which an instructor corrects how a file of answers was read. */
public final class LayoutForm {
    /** A request may have a thousand parameters. */
    private static final int MAX_ROWS = 200;

    /** A column, a label or a file, with what is chosen for it. */
    public static final class Row {
        private final Layout.Part part;
        private String meaning;
        private String student;

        Row(Layout.Part part) {
            this.part = part;
            meaning = part.meaning().key();
            student = part.student();
        }

        public Layout.Part getPart() {
            return part;
        }

        public String getName() {
            return part.title().isEmpty() ? part.key() : part.title();
        }

        public String getMeaning() {
            return meaning;
        }

        public void setMeaning(String meaning) {
            this.meaning = meaning;
        }

        public String getStudent() {
            return student;
        }

        public void setStudent(String student) {
            this.student = student;
        }
    }

    private final AnswerPreview preview;
    private final List<Mapping> applied;
    private final Attempts appliedAttempts;
    private final List<Row> rows;
    private final Map<String, String> members = new HashMap<>();
    private Attempts attempts;
    private String filter;

    LayoutForm(AnswerPreview preview, List<Mapping> applied, Attempts attempts, String filter) {
        this.preview = preview;
        this.applied = applied;
        this.appliedAttempts = attempts;
        this.attempts = attempts;
        this.filter = filter;
        rows = preview.layout().parts().stream()
                .filter(part -> part.title().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .sorted(Comparator.comparing(part ->
                        part.kind() == Layout.Kind.FILE && part.meaning().kind() != Meaning.Kind.UNKNOWN))
                .limit(MAX_ROWS)
                .map(Row::new)
                .toList();
        preview.strangers().stream()
                .limit(MAX_ROWS)
                .forEach(author -> members.put(author.student().key(), ""));
    }

    /** The mappings that gave this preview, and then those that have been chosen since. */
    List<Mapping> mappings() {
        List<Mapping> mappings = new ArrayList<>(applied);
        members.forEach((key, username) -> {
            if (!username.isBlank()) {
                Meaning member = Meaning.student(username.strip());
                if (mappings.stream().noneMatch(earlier -> earlier.meaning().equals(Meaning.student(key)))) {
                    mappings.add(new Mapping(key, member));
                }
                mappings.replaceAll(earlier ->
                        earlier.meaning().equals(Meaning.student(key)) ? new Mapping(earlier.part(), member) : earlier);
            }
        });
        for (Row row : rows) {
            if (!row.meaning.equals(row.part.meaning().key())) {
                Meaning.parse(row.meaning).ifPresent(meaning -> {
                    if (row.part.kind() == Layout.Kind.COLUMN) {
                        // What was said of labels and students was about the columns as they were.
                        mappings.removeIf(earlier -> !isColumn(earlier.part()));
                    }
                    mappings.add(new Mapping(row.part.key(), meaning));
                });
            }
            if (!row.student.isBlank() && !row.student.strip().equals(row.part.student())) {
                mappings.add(new Mapping(row.part.key(), Meaning.student(row.student.strip())));
            }
        }
        return mappings;
    }

    private boolean isColumn(String key) {
        return preview.layout().parts().stream()
                .anyMatch(
                        part -> part.kind() == Layout.Kind.COLUMN && part.key().equals(key));
    }

    /** Whether the preview no longer shows what these fields say. */
    boolean isChanged() {
        return attempts != appliedAttempts || !mappings().equals(applied);
    }

    public List<SelectItem> choicesFor(Row row) {
        Stream<SelectItem> questions = preview.questions().stream()
                .map(id -> new SelectItem(Meaning.question(id).key(), "Answers question " + id));
        Stream<SelectItem> others = switch (row.part.kind()) {
            case COLUMN -> Stream.of(Meaning.Kind.values()).map(LayoutForm::item);
            case LABEL -> Stream.of(item(Meaning.Kind.IGNORE), item(Meaning.Kind.UNKNOWN));
            case FILE ->
                Stream.of(
                        item(Meaning.Kind.IGNORE),
                        item(Meaning.Kind.UNKNOWN),
                        new SelectItem(Meaning.Kind.SQL.key(), "Answers as its comments say"));
        };
        return Stream.concat(questions, others)
                .filter(item -> !item.getValue().equals(Meaning.Kind.UNKNOWN.key())
                        || row.part.meaning().kind() == Meaning.Kind.UNKNOWN)
                .toList();
    }

    private static SelectItem item(Meaning.Kind kind) {
        return new SelectItem(kind.key(), kind.label());
    }

    public boolean isByHand() {
        return !applied.isEmpty();
    }

    public boolean isTooLong() {
        return preview.layout().parts().size() > MAX_ROWS;
    }

    public List<Row> getRows() {
        return rows;
    }

    /** For each stranger's key, the username that was typed for them. */
    public Map<String, String> getMembers() {
        return members;
    }

    public List<Attempts> getAllAttempts() {
        return List.of(Attempts.values());
    }

    public Attempts getAttempts() {
        return attempts;
    }

    public void setAttempts(Attempts attempts) {
        this.attempts = attempts;
    }

    public String getFilter() {
        return filter;
    }

    public void setFilter(String filter) {
        this.filter = filter;
    }
}
