package org.querymark.repair;

import org.querymark.edit.Component;

/** What a repair costs before it is weighted, in the units of the edit search. */
record Charge(Component component, double units) {
    static final double SLIP_UNITS = 1;
    static final double PART_UNITS = 1;
    static final double MOVE_UNITS = 2;
    static final double CONDITION_UNITS = 3;

    /** The meaning is plain and only the writing is off. */
    static final Charge TYPO = new Charge(Component.SYNTAX, Charge.SLIP_UNITS / 2.0);

    /** The meaning can be made out, but a rule of SQL was not known. */
    static final Charge SLIP = new Charge(Component.SYNTAX, Charge.SLIP_UNITS);

    /** So many parts of the query are added or removed, each priced as the edit search would. */
    static Charge parts(Component component, int count) {
        return new Charge(component, (double) Charge.PART_UNITS * count);
    }
}
