package org.querymark.exchange.script;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.UnusableFileException;
import org.querymark.schema.Identifiers;

/** Makes constants of one column's cells. How its dates and numbers are written is told from all of them together. */
final class CsvValues {
    private static final Pattern TEXT_TYPE = Pattern.compile("text|n?char|varchar|character|citext|bpchar");
    private static final Pattern WHOLE_TYPE = Pattern.compile("(?:small|big)?(?:int|serial)\\d?|integer");
    private static final Pattern FRACTION_TYPE = Pattern.compile("numeric|dec|decimal|real|double|float\\d?|money");
    private static final Pattern LOCAL_DATE =
            Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)((?:\\s.*)?)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> NULLS = Set.of("NULL", "\\N");
    private static final Set<String> NULLS_BESIDE_TEXT = Set.of("null", "NA", "N/A", "#N/A");

    private final String file;
    private final String column;
    private final String type;
    private final Skipped skipped;
    private final boolean isText;
    private boolean dayFirst;
    private boolean monthFirst;
    private boolean decimalComma;

    CsvValues(String file, String column, String type, List<@Nullable String> cells, Skipped skipped) {
        this.file = file;
        this.column = column;
        this.type = type;
        this.skipped = skipped;
        this.isText = TEXT_TYPE.matcher(type).matches();
        if (!isText) {
            cells.stream().filter(Objects::nonNull).map(String::strip).forEach(this::learn);
        }
    }

    private void learn(String cell) {
        Matcher date = LOCAL_DATE.matcher(cell);
        if (date.matches()) {
            dayFirst |= Integer.parseInt(date.group(1)) > 12 || date.group(2).equals(".");
            monthFirst |= Integer.parseInt(date.group(3)) > 12;
        }
        decimalComma |=
                DECIMAL_COMMA.matcher(cell).matches() && !GROUPED.matcher(cell).matches();
    }

    /** A cell is null if it is empty and has no quotes. */
    String constant(@Nullable String cell, int line) {
        if (cell == null || (!isText && cell.isBlank())) {
            return "NULL";
        }
        String value = isText ? cell : cell.replace('\u00a0', ' ').strip();
        if (NULLS.contains(value) || (!isText && NULLS_BESIDE_TEXT.contains(value))) {
            skipped.change(line, "`" + value + "` was read as NULL");
            return "NULL";
        }
        if (type.equals("date") || type.startsWith("timestamp")) {
            value = date(value, line);
        } else if (FRACTION_TYPE.matcher(type).matches()) {
            value = fraction(value, line);
        } else if (WHOLE_TYPE.matcher(type).matches()) {
            value = value.replaceFirst("^([-+]?\\d++)[.,]00?$", "$1");
        }
        return Identifiers.quoteText(value);
    }

    private String date(String value, int line) {
        Matcher date = LOCAL_DATE.matcher(value);
        if (!date.matches()) {
            return value;
        }
        if (dayFirst == monthFirst || date.group(4).length() < 4) {
            throw unclear(value, line, "could be more than one date. Write dates as 2030-05-31.");
        }
        return date.group(4) + "-" + date.group(dayFirst ? 3 : 1) + "-" + date.group(dayFirst ? 1 : 3) + date.group(5);
    }

    private String fraction(String value, int line) {
        if (decimalComma ? value.contains(".") : value.contains(",")) {
            throw unclear(
                    value,
                    line,
                    "may have a mark for thousands. Write numbers with a decimal point and no other mark.");
        }
        return value.replace(',', '.');
    }

    private UnusableFileException unclear(String value, int line, String cause) {
        return new UnusableFileException(file, line, "`" + value + "` in the column " + column + " " + cause);
    }
}
