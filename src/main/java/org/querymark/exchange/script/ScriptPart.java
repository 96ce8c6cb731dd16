package org.querymark.exchange.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;

/** The schema or the rows of a script, as it is put together. It knows where each of its lines came from. */
final class ScriptPart {
    private record Origin(String file, int line, int lastLine) {}

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Origin> origins = new TreeMap<>();
    private final List<ScriptStatement> settings = new ArrayList<>();
    private int line = 1;
    private String separator = "";
    private String file = "";

    /** A setting is written only if a statement of this part follows it. */
    void addSetting(ScriptStatement setting) {
        settings.removeIf(earlier -> earlier.sql().equals(setting.sql()));
        settings.add(setting);
    }

    void add(ScriptStatement statement) {
        settings.forEach(this::write);
        settings.clear();
        write(statement);
    }

    void addComments(String comments) {
        append(comments);
    }

    private void write(ScriptStatement statement) {
        boolean newFile = !isEmpty() && !statement.file().equals(file) && text.charAt(text.length() - 1) != '\n';
        append(newFile && separator.isEmpty() ? "\n" : separator);
        append(statement.lead());
        Origin origin = new Origin(statement.file(), statement.line(), statement.lastLine());
        Map.Entry<Integer, Origin> last = origins.lastEntry();
        if (last != null
                && statement.file().equals(file)
                && last.getValue().line - last.getKey() == origin.line - line) {
            origins.put(last.getKey(), new Origin(file, last.getValue().line, origin.lastLine));
        } else {
            origins.put(line, origin);
        }
        append(statement.sql());
        append(statement.tail());
        file = statement.file();
        separator = Lexer.tokens(statement.tail()).isEmpty() ? "\n;\n" : "";
    }

    private void append(String more) {
        text.append(more);
        line += ScriptStatement.lineFeeds(more);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    String text() {
        return text.toString();
    }

    ScriptPart copy() {
        ScriptPart copy = new ScriptPart();
        copy.text.append(text);
        copy.origins.putAll(origins);
        copy.file = file;
        return copy;
    }

    Optional<ScriptStatement> statementAt(int offset) {
        return Optional.ofNullable(statements().floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** The statements stay as comments, so that none is lost and every line stays where it was. */
    void commentOut(Predicate<ScriptStatement> chosen) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (Map.Entry<Integer, ScriptStatement> entry : statements().entrySet()) {
            ScriptStatement statement = entry.getValue();
            if (chosen.test(statement)) {
                String sql = statement.sql() + (statement.tail().startsWith(";") ? ";" : "");
                kept.append(text, at, entry.getKey())
                        .append("/* Skipped: ")
                        .append(sql.replace("*/", "* /").replace("/*", "/ *"))
                        .append(" */");
                at = entry.getKey() + sql.length();
            }
        }
        text.replace(0, at, kept.toString());
    }

    private NavigableMap<Integer, ScriptStatement> statements() {
        TreeMap<Integer, ScriptStatement> statements = new TreeMap<>();
        new StatementSplitter(file, text()).split((offset, statement) -> {
            if (!statement.sql().isEmpty()) {
                statements.put(offset, statement);
            }
        });
        return statements;
    }

    /** The file that a line of this part came from. */
    String fileOf(int partLine) {
        Map.Entry<Integer, Origin> entry = origins.floorEntry(partLine);
        return entry == null ? file : entry.getValue().file;
    }

    /** The file and the line that a line of this part came from. Line 0 is no line. */
    Optional<String> place(int partLine) {
        Map.Entry<Integer, Origin> entry = origins.floorEntry(partLine);
        if (entry == null) {
            return isEmpty() ? Optional.empty() : Optional.of(file);
        }
        Origin origin = entry.getValue();
        int original = Math.min(origin.lastLine, origin.line + partLine - entry.getKey());
        return Optional.of(origin.file + ", line " + Math.max(1, original));
    }

    /** The refusal of a line of this part, in terms of the file that it came from. */
    Optional<UnusableFileException> refusal(int partLine, String reason) {
        return place(partLine).map(place -> new UnusableFileException(place, reason));
    }
}
