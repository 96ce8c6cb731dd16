package org.querymark.exchange;

import java.util.Locale;

/** The most that Querymark reads. Each is well above real use, and is checked before the work that it bounds. */
public final class FileLimits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final int FILE_BYTES = 50 * MEGABYTE;
    public static final int UNPACKED_BYTES = 150 * MEGABYTE;
    public static final int FILES_IN_FOLDER = 20_000;
    public static final int TABLE_ROWS = 500_000;
    public static final int TABLE_CELLS = 10_000_000;
    public static final int ASSIGNMENT_FILE_BYTES = 5 * MEGABYTE;
    public static final int QUESTIONS = 1_000;

    private FileLimits() {}

    /** The refusal of a file that is over a limit in bytes. */
    public static UnusableFileException tooLarge(String file, int limit) {
        return new UnusableFileException(file, "it is larger than the limit of " + limit / MEGABYTE + " MB.");
    }

    /** The refusal of a file that holds too many of something. */
    public static UnusableFileException tooMany(String file, int limit, String things) {
        return new UnusableFileException(
                file, String.format(Locale.ROOT, "it has more than the limit of %,d %s.", limit, things));
    }
}
