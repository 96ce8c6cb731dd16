package org.querymark.dataset;

/** Ends a simulated query early. It is thrown often and always caught, so it carries no stack trace. */
final class SimulationStop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Reason {
        /** PostgreSQL would raise an error here too. */
        ERROR,
        /** So it would here, where a subquery gives several rows in the place of one value. */
        SEVERAL_ROWS,
        /** The query needs too many steps, or never ends. */
        TOO_LONG,
        /** The query uses SQL that only PostgreSQL can run. */
        UNSUPPORTED;

        boolean isError() {
            return this == ERROR || this == SEVERAL_ROWS;
        }
    }

    private final Reason reason;

    SimulationStop(Reason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    static SimulationStop error() {
        return new SimulationStop(Reason.ERROR);
    }

    static SimulationStop tooLong() {
        return new SimulationStop(Reason.TOO_LONG);
    }

    static SimulationStop unsupported() {
        return new SimulationStop(Reason.UNSUPPORTED);
    }

    Reason reason() {
        return reason;
    }
}
