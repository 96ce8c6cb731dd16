package org.querymark.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Axioms, and the question whether they rule a goal out. All questions share one budget of steps. Not thread-safe. */
public final class Theory {
    /** How much an axiom makes Z3 work. Costlier ones are brought in only once the others have failed. */
    public enum Cost {
        LOW,
        MEDIUM,
        HIGH
    }

    private record Axiom(List<Term> triggers, Supplier<Term> statement, Cost cost) {}

    private static final int MAX_RESOURCES_A_QUESTION = 120_000;
    private static final int MAX_SCRIPT_LENGTH = 400_000;

    /** Z3 does not count the reading of a script, so each question is charged this much for it. */
    private static final int RESOURCES_TO_START = 5_000;

    private final List<Axiom> axioms = new ArrayList<>();
    private int resources;
    private int names;

    public Theory(int resources) {
        this.resources = resources;
    }

    /** A name that no other function or variable has. */
    public String name(String stem) {
        return stem + "_" + ++names;
    }

    /**
     * States what holds for all values of its variables.
     *
     * @param triggers calls that hold all the variables. The axiom is used for the values that such calls are made with
     */
    public void assume(List<Term> triggers, Term statement) {
        assume(triggers, () -> statement, Cost.LOW);
    }

    /** The same for a statement that is made only if a goal needs it. It may state further axioms. */
    public void assume(List<Term> triggers, Supplier<Term> statement, Cost cost) {
        axioms.add(new Axiom(triggers, statement, cost));
    }

    /** Whether no values make the goal true. False also means that Z3 did not find out. */
    public boolean rulesOut(Term goal) {
        if (goal.equals(Term.FALSE)) {
            return true;
        }
        Script script = new Script(goal);
        Set<Integer> used = new HashSet<>();
        for (Cost cost : Cost.values()) {
            if (resources > 0 && (addAxioms(script, cost, used) || cost == Cost.LOW)) {
                String text = script.text();
                if (text.length() > MAX_SCRIPT_LENGTH) {
                    throw new Term.TooLarge();
                }
                Z3.Refutation attempt = Z3.refute(text, Math.min(resources, MAX_RESOURCES_A_QUESTION));
                resources -= attempt.resourcesUsed() + RESOURCES_TO_START;
                if (attempt.found()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds the axioms about the functions that the script calls, and about those that these bring in. */
    private boolean addAxioms(Script script, Cost highest, Set<Integer> used) {
        int atFirst = used.size();
        int before;
        do {
            before = used.size();
            for (int i = 0; i < axioms.size() && script.length() <= MAX_SCRIPT_LENGTH; i++) {
                Axiom axiom = axioms.get(i);
                if (axiom.cost().compareTo(highest) <= 0
                        && axiom.triggers().stream().allMatch(script::callsFunctionOf)
                        && used.add(i)) {
                    script.addAxiom(axiom.triggers(), axiom.statement().get());
                }
            }
        } while (used.size() > before);
        return used.size() > atFirst;
    }
}
