package org.querymark.exchange.bundle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;

/**
 * A value in a YAML or JSON file, with its place. Scalars stay as they were typed, so that the id {@code 1.10} is not
 * the number 1.1 and the title {@code no} is not false.
 *
 * @param name the key that it stands under, for messages
 */
record Entry(
        String file,
        int line,
        String name,
        @Nullable String scalar,
        @Nullable List<Entry> items,
        @Nullable Map<String, Entry> fields) {

    UnusableFileException refuse(String cause) {
        return new UnusableFileException(file, line, cause);
    }

    /** Makes a value of this entry. What the value's own checks object to is refused at this line. */
    <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException unusable) {
            throw new UnusableFileException(
                    file + ", line " + line, StringUtils.uncapitalize(unusable.getMessage()), unusable);
        }
    }

    boolean isNull() {
        return scalar == null && items == null && fields == null;
    }

    String text() {
        if (scalar == null) {
            String advice = fields == null ? "" : " Put text that holds `: ` between quotes, or under `|`.";
            throw refuse(name + " must be text." + advice);
        }
        return scalar;
    }

    /** A number, written with a decimal point or a decimal comma. */
    BigDecimal number() {
        String text = Objects.toString(scalar, "").strip();
        if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw refuse(name + " is " + text
                    + ", where the comma may mark decimals or thousands. Use a point, or no comma.");
        }
        if (!text.matches("[-+]?(?:\\d{1,15}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eE][-+]?0?\\d)?")) {
            throw refuse(name + " must be a number" + (text.isEmpty() ? "." : ", not `" + text + "`."));
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    boolean flag() {
        return switch (Objects.toString(scalar, "").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refuse(name + " must be true or false.");
        };
    }

    /** Its items. A single value stands for a list of one. */
    List<Entry> list() {
        return items == null ? List.of(this) : items;
    }

    Map<String, Entry> map() {
        if (fields == null) {
            throw refuse(name + " must have keys and values.");
        }
        return fields;
    }

    Optional<Entry> get(String key) {
        return Optional.ofNullable(map().get(key)).filter(entry -> !entry.isNull());
    }

    Entry require(String key) {
        return get(key).orElseThrow(() -> refuse("`" + key + "` is missing from " + name + "."));
    }

    /** Refuses a key that looks like a slip for a known one, since ignoring it could change marks. Notes any other. */
    void expectKeys(List<String> known, Notes notes) {
        map().forEach((key, value) -> {
            if (known.contains(key)) {
                return;
            }
            for (String meant : known) {
                LevenshteinDistance distance = new LevenshteinDistance(meant.length() > 4 ? 2 : 1);
                if (distance.apply(key.toLowerCase(Locale.ROOT), meant.toLowerCase(Locale.ROOT)) >= 0) {
                    throw value.refuse("there is no key `" + key + "`. Did you mean `" + meant + "`?");
                }
            }
            notes.add(
                    file,
                    value.line,
                    "the key `" + key + "` is ignored. The keys here are " + String.join(", ", known) + ".");
        });
    }
}
