package org.querymark.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and names as they stand in a message. */
public final class Words {
    private static final int MAX_NAMES = 10;

    private Words() {}

    /** "1 answer", "2 answers". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** At most two decimal places, and no needless zeros. */
    public static String number(BigDecimal number) {
        return number.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> names) {
        String first = String.join("; ", names.subList(0, Math.min(names.size(), MAX_NAMES)));
        return names.size() > MAX_NAMES ? first + "; and " + (names.size() - MAX_NAMES) + " more" : first;
    }
}
