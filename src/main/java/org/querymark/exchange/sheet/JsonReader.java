package org.querymark.exchange.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.UnusableFileException;

/** Reads JSON objects as rows, whether they stand in a list, in Moodle's list of lists, or one to a line. */
final class JsonReader {
    private static final Pattern OBJECTS = Pattern.compile("[\\s\\[]*+\\{\\s*+\"");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final String file;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Sheet.Line> lines = new ArrayList<>();

    private JsonReader(String file) {
        this.file = file;
    }

    static boolean reads(String text) {
        return OBJECTS.matcher(text).lookingAt();
    }

    static void read(String file, String text, SheetBuilder sheet) {
        JsonReader reader = new JsonReader(file);
        try (JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    reader.readRow(parser);
                } else if (token.isScalarValue()) {
                    throw reader.notFlat(parser);
                }
            }
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new UnusableFileException(file + place, "this is not valid JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (sheet.offerHeader(List.copyOf(reader.columns.keySet()))) {
            reader.lines.forEach(sheet::add);
        }
    }

    private void readRow(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            int column = columns.computeIfAbsent(parser.currentName(), name -> columns.size());
            JsonToken value = parser.nextToken();
            if (!value.isScalarValue()) {
                throw notFlat(parser);
            }
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, value == JsonToken.VALUE_NULL ? "" : Sheet.storable(parser.getText()));
        }
        lines.add(new Sheet.Line(line, cells));
        if ((long) lines.size() * columns.size() > FileLimits.TABLE_CELLS) {
            throw FileLimits.tooMany(file, FileLimits.TABLE_CELLS, "cells");
        }
    }

    private UnusableFileException notFlat(JsonParser parser) {
        return new UnusableFileException(
                file,
                parser.currentTokenLocation().getLineNr(),
                "a table in JSON is a list of objects whose values are texts or numbers, and this is not.");
    }
}
