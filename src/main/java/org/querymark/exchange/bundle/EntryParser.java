package org.querymark.exchange.bundle;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML or JSON into entries. */
final class EntryParser {
    private static final int DEEPEST = 20;
    private static final String NO_BREAK_SPACE = "\u00a0";
    private static final String PLAIN_SPACES =
            "There are no-break spaces here, as in text from a web page. Type plain ones.";

    private final String file;
    private final JsonParser parser;
    private final Map<String, Entry> anchors = new HashMap<>();

    private EntryParser(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Entry parse(InputFile file, Notes notes) {
        if (file.size() > FileLimits.ASSIGNMENT_FILE_BYTES) {
            throw FileLimits.tooLarge(file.name(), FileLimits.ASSIGNMENT_FILE_BYTES);
        }
        String text = file.text(notes);
        boolean json = file.name().matches("(?i).*\\.json")
                || (text.stripLeading().startsWith("{") && !file.name().matches("(?i).*\\.ya?ml"));
        try (JsonParser parser = (json ? jsonFactory() : yamlFactory()).createParser(text)) {
            if (parser.nextToken() == null) {
                throw new UnusableFileException(file.name(), "it is empty.");
            }
            EntryParser entries = new EntryParser(file.name(), parser);
            Entry root = entries.entry("the assignment", entries.line(), 0);
            if (parser.nextToken() != null && !entries.entry("", 0, 0).isNull()) {
                throw new UnusableFileException(file.name(), entries.line(), "more follows the assignment.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw malformed(file.name(), text, json ? "JSON" : "YAML", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonFactory jsonFactory() {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                .build();
    }

    private static JsonFactory yamlFactory() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(FileLimits.ASSIGNMENT_FILE_BYTES);
        return YAMLFactory.builder()
                .loaderOptions(options)
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build();
    }

    private static UnusableFileException malformed(
            String file, String text, String format, JsonProcessingException failure) {
        int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNr();
        // What follows the cause is advice for programmers.
        String cause = failure.getOriginalMessage().replaceFirst("(?s)(?: \\(start marker|: enable `).*", "");
        if (failure.getCause() instanceof MarkedYAMLException marked) {
            line = marked.getProblemMark().getLine() + 1;
            cause = marked.getProblem();
        }
        // The parser may notice it only on the next line.
        if (text.lines().limit(line).skip(Math.max(0, line - 2)).anyMatch(each -> each.contains(NO_BREAK_SPACE))) {
            cause += ". " + PLAIN_SPACES;
        }
        return new UnusableFileException(
                file + ", line " + line, "this is not valid " + format + ": " + cause, failure);
    }

    private Entry entry(String name, int line, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new UnusableFileException(file, line, "it is nested too deeply to be an assignment.");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            Entry anchored = anchors.get(parser.getText());
            if (anchored == null) {
                throw new UnusableFileException(
                        file, line, "`*" + parser.getText() + "` refers to no list or mapping above it.");
            }
            return anchored;
        }
        Object anchor = parser.getObjectId();
        Entry entry = switch (parser.currentToken()) {
            case START_OBJECT -> new Entry(file, line, name, null, null, fields(depth));
            case START_ARRAY -> new Entry(file, line, name, null, items(name, depth), null);
            case VALUE_NULL -> new Entry(file, line, name, null, null, null);
            default -> new Entry(file, line, name, parser.getText(), null, null);
        };
        if (anchor != null) {
            anchors.put(anchor.toString(), entry);
        }
        return entry;
    }

    private Map<String, Entry> fields(int depth) throws IOException {
        Map<String, Entry> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = line();
            // What follows a colon in a mistake's key is SQL, whose texts may hold any character.
            if (key.split(": ", 2)[0].contains(NO_BREAK_SPACE)) {
                throw new UnusableFileException(file, line, "the key `" + key + "` cannot be read. " + PLAIN_SPACES);
            }
            parser.nextToken();
            if (fields.put(key, entry("`" + key + "`", line, depth + 1)) != null) {
                throw new UnusableFileException(file, line, "the key `" + key + "` is given twice.");
            }
        }
        return fields;
    }

    private List<Entry> items(String name, int depth) throws IOException {
        List<Entry> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(entry("this item of " + name, line(), depth + 1));
        }
        return items;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
