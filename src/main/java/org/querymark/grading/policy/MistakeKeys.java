package org.querymark.grading.policy;

import java.util.Optional;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;

/** Reads the keys by which rubrics and results name mistakes. */
public final class MistakeKeys {
    private MistakeKeys() {}

    /** The mistake whose {@link Mistake#key()} this is. A key does not tell the block. */
    public static Optional<Mistake> parse(String key) {
        String[] parts = key.split(": ", 2);
        return MistakeKind.ofKey(parts[0])
                .map(kind -> new Mistake(kind, parts.length == 1 ? "" : parts[1]))
                .filter(mistake -> mistake.key().equals(key));
    }

    /** Its name for the staff, with its subject between backquotes. Any other text is given back as it is. */
    public static String title(String key) {
        return parse(key)
                .map(mistake ->
                        mistake.kind().label() + (mistake.subject().isEmpty() ? "" : ": `" + mistake.subject() + "`"))
                .orElse(key);
    }
}
