package org.querymark.grading;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.CanonicalForm;
import org.querymark.dataset.TestedQuery;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Query;
import org.querymark.schema.Schema;

/**
 * A text as far as it could be read.
 *
 * @param parsed null if it gives no tree
 * @param form null if there is no tree, or one that does not say all that the text does
 */
record Attempt(
        AnswerText text,
        @Nullable ParsedQuery parsed,
        @Nullable CanonicalForm form) {
    private static final int CLUSTER_BYTES = 12;

    TestedQuery subject(Schema schema) {
        return new TestedQuery(text.sql(), parsed == null ? null : parsed.query(), schema);
    }

    /** The tree, if it says all that the text does. */
    Optional<Query> exactTree() {
        return Optional.ofNullable(form == null ? null : parsed).map(ParsedQuery::query);
    }

    /** The cluster of a valid answer. */
    String cluster() {
        return digest(form == null ? "text " + text.spelling() : "form " + form.key());
    }

    /** An invalid answer stands only with those of the same words, as its form may be that of a valid one. */
    String clusterIfInvalid() {
        String words = text.isOverLimit()
                ? text.text()
                : Syntax.of(text.dialect()).tokens(text.text()).stream()
                        .map(Token::sql)
                        .collect(Collectors.joining(" "));
        return digest("invalid " + words);
    }

    static String digest(String key) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, CLUSTER_BYTES);
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }
}
