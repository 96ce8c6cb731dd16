package org.querymark.repair;

import org.querymark.edit.Component;
import org.querymark.edit.Costs;

/** What a repair costs before it is weighted, in the units of the edit search. */
record Charge(Component component, double units) {

    /** The meaning is plain and only the writing is off. */
    static final Charge TYPO = new Charge(Component.SYNTAX, Costs.SLIP / 2.0);

    /** The meaning can be made out, but a rule of SQL was not known. */
    static final Charge SLIP = new Charge(Component.SYNTAX, Costs.SLIP);

    /** So many parts of the query are added or removed, each priced as the edit search would. */
    static Charge parts(Component component, int count) {
        return new Charge(component, (double) Costs.PART * count);
    }
}
