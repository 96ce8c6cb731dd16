package org.querymark.statement.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.sandbox.Dataset;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Patchwork;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/**
 * Fixes an answer towards one model answer. Its statements are paired with the model's; each pair gives patches, and so
 * does a statement without a partner and a wrong order. Then every patch that the answer does not need is dropped.
 */
final class ScriptFixer {
    /** Each patch that is tried without costs runs of the whole answer. */
    private static final int MAX_PATCHES = 24;

    /** How a statement is made to say what its partner does, the gentlest first. */
    private enum Way {
        COMMAS,
        CLAUSES,
        WORDS,
        ANEW
    }

    private final ModelScript model;
    private final Script answer;
    private final StatementRunner runner;
    private final List<Phrase> own;

    /** For each statement of the answer, the position of its partner in the model, or -1. */
    private final int[] partners;

    private final Map<Patch, Integer> adding = new HashMap<>();
    private final Map<Patch, Integer> dropping = new HashMap<>();
    private @Nullable Patch ordering;

    ScriptFixer(ModelScript model, Script answer, StatementRunner runner) {
        this.model = model;
        this.answer = answer;
        this.runner = runner;
        own = ModelScript.acting(answer);
        partners = new int[own.size()];
        Arrays.fill(partners, -1);
        pair();
    }

    /** Of the statements with one verb and table, those that share the most words pair up first. */
    private void pair() {
        record Pair(int own, int wanted, double likeness) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            for (int j = 0; j < model.statements().size(); j++) {
                if (model.statements().get(j).isLike(own.get(i))) {
                    Set<String> words = new HashSet<>(Lists.map(own.get(i).tokens(), Token::value));
                    Set<String> theirs = new HashSet<>(
                            Lists.map(model.statements().get(j).text().tokens(), Token::value));
                    pairs.add(new Pair(
                            i,
                            j,
                            (double) Lists.filter(words, theirs::contains).size() / (words.size() + theirs.size())));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.likeness()));
        for (Pair pair : pairs) {
            if (partners[pair.own()] < 0 && !isPaired(pair.wanted())) {
                partners[pair.own()] = pair.wanted();
            }
        }
    }

    private boolean isPaired(int wanted) {
        return Arrays.stream(partners).anyMatch(partner -> partner == wanted);
    }

    /** The small databases on which the queries of paired statements differ. */
    List<Dataset> leads(SearchMode mode) {
        return IntStream.range(0, own.size())
                .filter(this::differs)
                .boxed()
                .flatMap(i ->
                        partner(i).read(own.get(i)).flatMap(change -> partner(i).opinionOf(change, mode)).stream())
                .flatMap(opinion -> opinion.counterexamples().stream())
                .toList();
    }

    private boolean differs(int statement) {
        return partners[statement] >= 0
                && !own.get(statement)
                        .spelling()
                        .equals(partner(statement).text().spelling());
    }

    private ModelStatement partner(int statement) {
        return model.statements().get(partners[statement]);
    }

    /**
     * The first way that works.
     *
     * @param seemsRight the test on the databases at hand
     * @param isRight the test of a submitted answer
     */
    Optional<Fix> fix(SearchMode mode, Predicate<Script> seemsRight, Predicate<Script> isRight) {
        if (Arrays.stream(partners).allMatch(partner -> partner < 0)) {
            return Optional.empty();
        }
        List<Patch> ofScript = ofScript();
        Set<List<Patch>> tried = new HashSet<>();
        for (Way way : Way.values()) {
            List<Patch> patches = new ArrayList<>();
            for (int i : IntStream.range(0, own.size()).filter(this::differs).toArray()) {
                patches.addAll(patches(i, way, mode));
            }
            patches.addAll(ofScript);
            if (!patches.isEmpty()
                    && patches.size() <= MAX_PATCHES
                    && tried.add(patches)
                    && seemsRight.test(patched(patches))) {
                List<Patch> needed = pruned(patches, seemsRight);
                Optional<List<Patch>> confirmed = Stream.of(needed, patches)
                        .distinct()
                        .filter(each -> isRight.test(patched(each)))
                        .findFirst();
                if (confirmed.isPresent()) {
                    return confirmed.map(this::told);
                }
            }
        }
        return Optional.empty();
    }

    /** What is charged where no edits are found. */
    Fix anotherApproach() {
        boolean touches =
                own.stream().anyMatch(each -> model.statements().stream().anyMatch(wanted -> wanted.touches(each)));
        boolean paired = Arrays.stream(partners).anyMatch(partner -> partner >= 0);
        int first = IntStream.range(0, own.size())
                .filter(i -> partners[i] >= 0)
                .findFirst()
                .orElse(0);
        return Edits.anotherApproach(
                paired
                        ? partner(first).distanceOf(own.get(first))
                        : touches ? MistakeKind.WRONG_STATEMENT : MistakeKind.NOTHING_DONE,
                answer,
                model.script());
    }

    private List<Patch> patches(int statement, Way way, SearchMode mode) {
        Phrase text = own.get(statement);
        ModelStatement wanted = partner(statement);
        int count = model.statements().size();
        Optional<List<Patch>> found = way == Way.COMMAS ? StatementPatches.byCommas(wanted, text) : Optional.empty();
        if (found.isEmpty() && way.compareTo(Way.CLAUSES) <= 0) {
            found = StatementPatches.byClauses(wanted, text, runner, answer, mode, 1.0 / count);
        }
        if (found.isEmpty() && way != Way.ANEW) {
            found = StatementPatches.byWords(wanted, text);
        }
        return found.orElseGet(() -> List.of(Patch.of(
                List.of(new Splice(text.span(), wanted.text().sql())),
                Edits.anotherApproach(
                        count > 1 ? MistakeKind.OTHER_APPROACH : wanted.distanceOf(text),
                        text.span(),
                        text.shortened()))));
    }

    private List<Patch> ofScript() {
        List<Patch> patches = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Phrase text = own.get(i);
            if (partners[i] < 0) {
                patches.add(Patch.of(
                        List.of(),
                        Edits.of(
                                Edit.Kind.REMOVE,
                                new Mistake(MistakeKind.SURPLUS_STATEMENT, title(text)),
                                text.span(),
                                text.shortened(),
                                "Remove this statement")));
                dropping.put(patches.get(patches.size() - 1), i);
            }
        }
        for (int j = 0; j < model.statements().size(); j++) {
            Phrase text = model.statements().get(j).text();
            if (!isPaired(j)) {
                int next = slotAfter(j, partners);
                Mistake mistake = new Mistake(MistakeKind.MISSING_STATEMENT, text.spelling());
                patches.add(Patch.of(
                        List.of(),
                        Edits.of(
                                Edit.Kind.INSERT,
                                mistake,
                                null,
                                "which changes your answer makes",
                                "Add " + described(text)
                                        + (next == own.size()
                                                ? " at the end"
                                                : " before " + own.get(next).shortened()))));
                adding.put(patches.get(patches.size() - 1), j);
            }
        }
        if (!Arrays.equals(partners, inModelOrder())) {
            List<String> order = Arrays.stream(inModelOrder())
                    .filter(partner -> partner >= 0)
                    .mapToObj(partner -> String.valueOf(answer.statements().indexOf(own.get(statementOf(partner))) + 1))
                    .toList();
            ordering = Patch.of(
                    List.of(),
                    Edits.of(
                            Edit.Kind.MOVE,
                            new Mistake(MistakeKind.STATEMENT_ORDER, ""),
                            answer.span(),
                            "what each of your statements finds in the tables",
                            "Put your statements in the order " + String.join(", ", order)));
            patches.add(ordering);
        }
        return patches;
    }

    /** A whole statement of the model answer is not given away. */
    private static String described(Phrase statement) {
        String verb = statement.verb().toUpperCase(Locale.ROOT);
        return ("AEIOU".indexOf(verb.charAt(0)) >= 0 ? "an " : "a ") + verb + " for `"
                + Script.targets(statement).stream()
                        .map(Token::value)
                        .findFirst()
                        .orElse(Script.subject(statement)) + "`";
    }

    private static String title(Phrase statement) {
        return statement.verb() + " "
                + Script.targets(statement).stream()
                        .map(Token::value)
                        .findFirst()
                        .orElse(Script.subject(statement));
    }

    private int statementOf(int partner) {
        return IntStream.range(0, partners.length)
                .filter(i -> partners[i] == partner)
                .findFirst()
                .orElseThrow();
    }

    /** The partners as they stand once the paired statements are sorted among their places. */
    private int[] inModelOrder() {
        Iterator<Integer> sorted =
                Arrays.stream(partners).filter(partner -> partner >= 0).sorted().iterator();
        return Arrays.stream(partners)
                .map(partner -> partner < 0 ? -1 : sorted.next())
                .toArray();
    }

    private static int slotAfter(int wanted, int[] order) {
        return IntStream.range(0, order.length)
                .filter(i -> order[i] > wanted)
                .findFirst()
                .orElse(order.length);
    }

    private Script patched(List<Patch> patches) {
        int[] order = patches.contains(ordering) ? inModelOrder() : partners;
        List<Splice> inner =
                patches.stream().flatMap(patch -> patch.splices().stream()).toList();
        List<Splice> splices = new ArrayList<>();
        List<Splice> atEnd = new ArrayList<>();
        for (Patch patch : Lists.filter(patches, adding::containsKey)) {
            int wanted = adding.getOrDefault(patch, 0);
            int slot = slotAfter(wanted, order);
            String sql = model.statements().get(wanted).text().sql();
            (slot < own.size() ? splices : atEnd)
                    .add(
                            slot < own.size()
                                    ? Splice.at(own.get(slot).span().start(), sql + ";\n")
                                    : Splice.at(own.get(slot - 1).span().end(), ";\n" + sql));
        }
        for (int slot = 0; slot < own.size(); slot++) {
            Span place = own.get(slot).span();
            Span moved =
                    order[slot] < 0 ? place : own.get(statementOf(order[slot])).span();
            int index = slot;
            if (patches.stream().anyMatch(patch -> dropping.getOrDefault(patch, -1) == index)) {
                boolean ends = answer.text().startsWith(";", place.end()) && (atEnd.isEmpty() || slot < own.size() - 1);
                splices.add(new Splice(new Span(place.start(), place.end() + (ends ? 1 : 0)), ""));
            } else {
                List<Splice> within = Lists.filter(
                        inner,
                        splice -> moved.start() <= splice.span().start()
                                && splice.span().end() <= moved.end());
                splices.add(new Splice(
                        place, Patchwork.spliced(answer.text(), moved, within).text()));
            }
        }
        return answer.with(
                Patchwork.spliced(answer.text(), Lists.concat(splices, atEnd)).text());
    }

    /** The gravest are tried without first. */
    private List<Patch> pruned(List<Patch> patches, Predicate<Script> seemsRight) {
        List<Patch> needed = patches;
        for (Patch patch : patches.stream()
                .sorted(Comparator.comparingInt(each -> -Edits.gravity(Edits.fix(each.edits(), ""))))
                .toList()) {
            List<Patch> fewer = Lists.withoutItem(needed, patch);
            needed = !fewer.isEmpty() && seemsRight.test(patched(fewer)) ? fewer : needed;
        }
        return needed;
    }

    private Fix told(List<Patch> patches) {
        return new Fix(
                patches.stream().flatMap(patch -> patch.edits().stream()).toList(),
                patches.stream().flatMap(patch -> patch.edgeCases().stream()).toList(),
                Edits.MODEL_SIZE,
                patched(patches).text(),
                true);
    }
}
