package org.querymark.exchange.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.schema.Identifiers;

/** Turns the rows under {@code COPY ... FROM stdin} into INSERTs, one row to a line. */
final class CopyBlock {
    private static final int ROWS_PER_INSERT = 500;
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)|'");

    private final ScriptStatement copy;
    private final String target;
    private boolean csv;
    private boolean header;
    private @Nullable String delimiter;
    private @Nullable String nullText;

    CopyBlock(ScriptStatement copy) {
        this.copy = copy;
        List<Token> tokens = Lexer.tokens(copy.sql());
        int from = fromPosition(tokens);
        target = copy.sql()
                .substring(tokens.get(1).span().start(), tokens.get(from).span().start())
                .strip();
        List<Token> options = tokens.stream()
                .skip(from + 2L)
                .filter(token -> token.kind() != Token.Kind.SYMBOL && !token.is("with") && !token.is("as"))
                .toList();
        for (int i = 0; i < options.size(); i++) {
            String value = i + 1 < options.size() ? options.get(i + 1).value() : "";
            switch (options.get(i).value()) {
                case "csv" -> csv = true;
                case "header" -> header = !Set.of("false", "off", "0").contains(value);
                case "delimiter" -> delimiter = value;
                case "null" -> nullText = value;
                case "binary", "quote", "escape", "where", "default", "force", "force_null", "force_not_null" ->
                    throw copy.refuse("COPY's option " + options.get(i).value().toUpperCase(Locale.ROOT)
                            + " is not read. Write these rows as INSERTs.");
                default -> {}
            }
        }
    }

    /** Whether rows follow the statement in the script. */
    static boolean readsRows(ScriptStatement copy) {
        return source(copy).filter(source -> source.is("stdin")).isPresent();
    }

    /** What follows FROM, if this COPY fills a table. */
    static Optional<Token> source(ScriptStatement copy) {
        List<Token> tokens = Lexer.tokens(copy.sql());
        int from = fromPosition(tokens);
        return from < 2 || tokens.get(1).is("(") || from + 1 == tokens.size()
                ? Optional.empty()
                : Optional.of(tokens.get(from + 1));
    }

    private static int fromPosition(List<Token> tokens) {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).is("from"))
                .findFirst()
                .orElse(-1);
    }

    void insertRows(String file, String block, int firstLine, Consumer<ScriptStatement> sink) {
        try (Stream<String> all = csv ? csvRows(block) : block.lines().map(this::textRow)) {
            Iterator<String> rows = all.skip(header ? 1 : 0).iterator();
            // The word INSERT takes the line above its first row, so that each row keeps its own line.
            int line = firstLine - (header ? 0 : 1);
            String lead = copy.lead();
            while (rows.hasNext()) {
                StringJoiner insert = new StringJoiner(",\n", "INSERT INTO " + target + " VALUES\n", "");
                for (int count = 0; count < ROWS_PER_INSERT && rows.hasNext(); count++) {
                    insert.add(rows.next());
                }
                ScriptStatement statement = ScriptStatement.of(file, line, lead, insert.toString(), ";\n");
                sink.accept(statement);
                line = statement.lastLine();
                lead = "";
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw copy.refuse("the rows of this COPY are not valid CSV: " + e.getMessage());
        }
    }

    private String textRow(String line) {
        char between = delimiter == null || delimiter.isEmpty() ? '\t' : delimiter.charAt(0);
        StringJoiner row = new StringJoiner(", ", "(", ")");
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) == between) {
                row.add(constant(line.substring(start, at)));
                start = at + 1;
            } else if (line.charAt(at) == '\\' && at + 1 < line.length()) {
                at++;
            }
        }
        return row.toString();
    }

    private String constant(String field) {
        if (field.equals(Objects.requireNonNullElse(nullText, "\\N"))) {
            return "NULL";
        }
        if (field.indexOf('\\') < 0) {
            return Identifiers.quoteText(field);
        }
        // COPY's escapes are those of an escape string, except that it has one for the vertical tab and none for
        // Unicode.
        return "E'"
                + ESCAPE.matcher(field).replaceAll(escape -> switch (Objects.toString(escape.group(1), "'")) {
                    case "'" -> "''";
                    case "v" -> "\\\\013";
                    case "u", "U" -> "$1";
                    default -> "$0";
                })
                + "'";
    }

    private Stream<String> csvRows(String block) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(Objects.requireNonNullElse(delimiter, ","))
                .setNullString(Objects.requireNonNullElse(nullText, ""))
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
        return CSVParser.parse(block, format).stream().map(CopyBlock::csvRow);
    }

    private static String csvRow(CSVRecord row) {
        return Arrays.stream(row.values())
                .map(value -> value == null ? "NULL" : Identifiers.quoteText(value))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
