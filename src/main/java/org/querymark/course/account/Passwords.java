package org.querymark.course.account;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/** Slow, salted password hashes. Each names its own cost, so that the cost can be raised later. */
final class Passwords {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
    private static final int ITERATIONS = 600_000;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final int SHORTEST = 10;
    private static final int LONGEST = 1_000;

    private Passwords() {}

    /** The hash of a newly chosen password; one that is too short or too long is refused. */
    static String hash(String password) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw RefusedException.invalid(
                    "A password must have between " + SHORTEST + " and " + LONGEST + " characters.");
        }
        byte[] salt = Secrets.bytes(SALT_BYTES);
        HexFormat hex = HexFormat.of();
        return ALGORITHM + ":" + ITERATIONS + ":" + hex.formatHex(salt) + ":"
                + hex.formatHex(derive(ALGORITHM, ITERATIONS, salt, password));
    }

    /** Takes as long without a hash as with one, so that the time does not tell which usernames exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (password.length() > LONGEST) {
            return false;
        }
        if (hash == null) {
            derive(ALGORITHM, ITERATIONS, new byte[SALT_BYTES], password);
            return false;
        }
        String[] parts = hash.split(":", -1);
        HexFormat hex = HexFormat.of();
        return MessageDigest.isEqual(
                hex.parseHex(parts[3]), derive(parts[0], Integer.parseInt(parts[1]), hex.parseHex(parts[2]), password));
    }

    private static byte[] derive(String algorithm, int iterations, byte[] salt, String password) {
        // Keyboards differ in how they compose accents.
        char[] normal = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        try {
            return SecretKeyFactory.getInstance(algorithm)
                    .generateSecret(new PBEKeySpec(normal, salt, iterations, HASH_BITS))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime lacks " + algorithm, e);
        }
    }
}
