package org.querymark.repair.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.parse.Lexer;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.SchemaNames;
import org.querymark.repair.text.Scopes;
import org.querymark.repair.text.Tokens;
import org.querymark.support.Lazy;

/**
 * One search for valid texts near an invalid one. It follows the cheapest change that gets past each fault down to a
 * valid text, then does the same from the cheapest change that it passed over, while that can still compete. It is
 * bounded by the number of texts that it has PostgreSQL check.
 */
public final class RepairSearch {
    private static final int MAX_CHECKS = 80;
    private static final int MAX_CHARACTERS_CHECKED = 100_000;
    private static final int MAX_CHECKS_FOR_ALTERNATIVES = 8;
    private static final int MAX_EDITS = 8;
    private static final int MAX_GUESSES = 3;
    private static final int MAX_REPAIRS = 3;

    /** How much dearer than the best a repair may be: the cheapest way to a valid text need not lead to the right one. */
    private static final double SLACK = 1.3;

    /** The most that agreeing with a model answer can count for. It is less than any difference in cost. */
    private static final double TIE_BREAK = 0.08;

    private record Step(PartialRepair from, ErrorSite site, Change change, double rank, int order) {}

    private static final Comparator<Step> CHEAPEST_FIRST =
            Comparator.comparingDouble(Step::rank).thenComparingInt(Step::order);

    private final SchemaNames schema;
    private final List<RepairRule> rules;
    private final Function<String, Optional<Fault>> check;
    private final Lazy<Set<String>> modelWords;

    private final Queue<Step> passedOver = new PriorityQueue<>(CHEAPEST_FIRST);
    private final Set<String> seen = new HashSet<>();
    private final List<PartialRepair> valid = new ArrayList<>();
    private int checksLeft;
    private int steps;
    private double best = Double.POSITIVE_INFINITY;

    public RepairSearch(
            SchemaNames schema,
            List<RepairRule> rules,
            Function<String, Optional<Fault>> check,
            List<String> modelAnswers) {
        this.schema = schema;
        this.rules = rules;
        this.check = check;
        this.modelWords = new Lazy<>(() -> modelAnswers.stream()
                .flatMap(sql -> Syntax.of(schema.dialect()).tokens(sql).stream())
                .map(Token::value)
                .collect(Collectors.toSet()));
    }

    public List<PartialRepair> from(String text, Fault fault) {
        Tokens tokens = new Tokens(text, schema.dialect());
        seen.add(tokens.spelling());
        checksLeft = Math.min(MAX_CHECKS, MAX_CHARACTERS_CHECKED / text.length());
        descend(stepsFrom(PartialRepair.of(text), ErrorSite.of(tokens, fault, schema)));
        while (!passedOver.isEmpty() && checksLeft > 0 && valid.size() < MAX_REPAIRS) {
            descend(List.of(passedOver.remove()));
        }
        return valid.stream()
                .filter(repair -> repair.rank() <= best + SLACK)
                .sorted(Comparator.comparingDouble(PartialRepair::rank))
                .toList();
    }

    /** Takes the first of the steps that helps, and goes on from there. */
    private void descend(List<Step> choices) {
        for (int i = 0; i < choices.size() && checksLeft > 0; i++) {
            if (competes(choices.get(i)) && take(choices.get(i))) {
                passedOver.addAll(choices.subList(i + 1, choices.size()));
                return;
            }
        }
    }

    /** A guess is no alternative to a repair that needs none: it would only give the marks a second throw of the dice. */
    private boolean competes(Step step) {
        if (step.change().isLastResort() && !valid.stream().allMatch(PartialRepair::givesUpPart)) {
            return false;
        }
        if (!step.change().isGuess()) {
            return step.rank() <= best + SLACK;
        }
        return step.rank() < best - TIE_BREAK && valid.stream().allMatch(repair -> repair.guesses() > 0);
    }

    private boolean take(Step step) {
        PartialRepair repair =
                step.from().after(step.change(), step.site(), step.rank()).orElse(null);
        if (repair == null || repair.steps().size() > MAX_EDITS || repair.guesses() > MAX_GUESSES) {
            return false;
        }
        Tokens tokens = new Tokens(repair.text().text(), schema.dialect());
        if (!seen.add(tokens.spelling())) {
            return false;
        }
        checksLeft--;
        Optional<Fault> fault = check.apply(tokens.text());
        if (fault.isEmpty()) {
            return accept(repair, tokens);
        }
        if (fault.get().is(Fault.OVER_LIMIT)) {
            // Even planning it takes too long, and so it would for the texts near it.
            checksLeft = 0;
            return false;
        }
        ErrorSite site = ErrorSite.of(tokens, fault.get(), schema);
        if (!advances(step, site)) {
            return false;
        }
        descend(stepsFrom(repair, site));
        return true;
    }

    /** PostgreSQL also accepts a bare SELECT, but a text that was cut down to one is no repair. */
    private boolean accept(PartialRepair repair, Tokens tokens) {
        List<Block> blocks = new Scopes(tokens, schema).blocks();
        if (blocks.stream().noneMatch(block -> block.has(Clause.Kind.FROM))
                || blocks.stream().allMatch(block -> block.selectList(tokens).isEmpty())) {
            return false;
        }
        valid.add(repair);
        best = Math.min(best, repair.rank());
        checksLeft = Math.min(checksLeft, MAX_CHECKS_FOR_ALTERNATIVES * (1 + (int) repair.guesses()));
        return true;
    }

    /** Whether the fault that the step was to fix is gone, and not merely pushed along. */
    private boolean advances(Step step, ErrorSite after) {
        ErrorSite before = step.site();
        if (step.change().isSure()) {
            return true;
        }
        boolean suppliesColumn = step.change().isGuess()
                || (step.change().kind() == Edit.Kind.INSERT
                        && step.change().charge().component() == Component.SYNTAX);
        if (suppliesColumn
                && after.fault().isTypeClash()
                && !schemaNames(step.change()).isEmpty()
                && after.expressions()
                        .partAround(after.at())
                        .contains(step.change().focus().from())) {
            // A column that was guessed has the wrong type, so it is the wrong one.
            return false;
        }
        if (before.fault().isGrammar() != after.fault().isGrammar()) {
            return before.fault().isGrammar();
        }
        int gained = (before.tokens().size() - before.at()) - (after.tokens().size() - after.at());
        if (after.fault().isGrammar() && step.change().isGuess()) {
            return gained >= 2;
        }

        return !after.fault().message().equals(before.fault().message())
                || (gained != 0 && after.at() != before.at())
                || (step.change().focus().contains(before.at())
                        && (!step.change().isGuess() || step.change().kind() == Edit.Kind.REMOVE));
    }

    private List<Step> stepsFrom(PartialRepair repair, ErrorSite site) {
        return RepairRule.proposals(rules, site).stream()
                .map(change -> new Step(
                        repair, site, change, repair.rankAfter(change) + TIE_BREAK * strangeness(change), steps++))
                .sorted(CHEAPEST_FIRST)
                .toList();
    }

    /** The share of the tables and columns that a change brings in and that no model answer has. */
    private double strangeness(Change change) {
        return schemaNames(change).stream()
                .mapToInt(name -> modelWords.get().contains(name) ? 0 : 1)
                .average()
                .orElse(0);
    }

    private List<String> schemaNames(Change change) {
        return change.splices().stream()
                .filter(splice -> splice.copiedFrom() == null)
                .flatMap(splice -> Lexer.tokens(splice.text()).stream())
                .filter(token -> token.isName() && schema.knows(token.value()))
                .map(Token::value)
                .toList();
    }
}
