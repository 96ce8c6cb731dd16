package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.dataset.UnfillableSchemaException;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.SandboxException;

/** Keeps a fault in one way of making databases from ending the others, and with them the grading. */
public final class Fallible {
    private static final Logger LOG = Logger.getLogger(Fallible.class.getName());

    private Fallible() {}

    /** Does the work, and says whether it came to its end. What the caller must handle itself is still thrown. */
    public static boolean run(String what, Runnable work) {
        try {
            work.run();
            return true;
        } catch (SandboxException | OutOfTimeException | UnfillableSchemaException notOurs) {
            throw notOurs;
        } catch (RuntimeException | StackOverflowError fault) {
            LOG.log(
                    Level.WARNING,
                    fault,
                    () -> "A fault in Querymark ended " + what + ". The other tests go on. Please report it.");
            return false;
        }
    }

    /** Like {@link #run}, and nothing if the work fails. */
    public static <T> Optional<T> find(String what, Supplier<Optional<T>> work) {
        List<T> found = new ArrayList<>(1);
        run(what, () -> work.get().ifPresent(found::add));
        return found.stream().findFirst();
    }
}
