package org.querymark.dataset.rows;

/** Ends a simulated query early. It is thrown often and always caught, so it carries no stack trace. */
public final class SimulationStop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** PostgreSQL would raise an error here too. */
        ERROR,
        /** So it would here, where a subquery gives several rows in the place of one value. */
        SEVERAL_ROWS,
        /** The query needs too many steps, or never ends. */
        TOO_LONG,
        /** The query uses SQL that only PostgreSQL can run. */
        UNSUPPORTED;

        public boolean isError() {
            return this == ERROR || this == SEVERAL_ROWS;
        }
    }

    private final Reason reason;

    public SimulationStop(Reason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public static SimulationStop error() {
        return new SimulationStop(Reason.ERROR);
    }

    public static SimulationStop tooLong() {
        return new SimulationStop(Reason.TOO_LONG);
    }

    public static SimulationStop unsupported() {
        return new SimulationStop(Reason.UNSUPPORTED);
    }

    public Reason reason() {
        return reason;
    }
}
