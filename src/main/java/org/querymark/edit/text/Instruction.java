package org.querymark.edit.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;

/** The third level of a hint: one edit spelt out, with the text before and after it. */
final class Instruction {
    private static final Pattern SLOT = Pattern.compile("\\{(old|new|on|clause)}");

    private final Change change;
    private final Node subject;
    private final Draft before;
    private final Draft made;
    private final Draft after;
    private final DraftText was;
    private final DraftText is;

    /**
     * @param subject the focus of the change, or a node around it
     * @param after the draft after the step, and after any later ones that touch its text
     */
    Instruction(Original original, Change change, Node subject, Route.Step step, Draft after) {
        this.subject = subject;
        this.change = change;
        this.after = after;
        before = step.before().draft();
        made = step.after();
        was = new DraftText(original, before, DraftText.Care.AS_TYPED);
        is = new DraftText(original, after, change.movesTables() ? DraftText.Care.QUALIFIED : DraftText.Care.AS_TYPED);
    }

    /** {@code owner} names the block. */
    String text(String owner) {
        String clause =
                change.site().clause().words() + (before.outline().blocks().size() == 1 ? "" : " of " + owner);
        if (change.how().equals(Change.CHANGE)) {
            List<String> quotes = Quotes.ofChange(was.of(subject), list(placed()));
            // A column or a call may stand in several clauses.
            boolean findable = subject instanceof Condition || subject instanceof Source || subject instanceof Limit;
            return "Change " + quotes.get(0) + " to " + quotes.get(1) + (findable ? "" : " in the " + clause)
                    + resortings() + renamings();
        }
        boolean placed = change.how().contains("{clause}")
                || (change.how().contains("{old}") && !(subject instanceof Limit))
                || owner.equals(Hints.OUTERMOST);
        String how = placed().stream().anyMatch(Expression.class::isInstance)
                ? change.how()
                : change.how().replace(" on {on}", "");
        return SLOT.matcher(how).replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group(1), clause)))
                + (placed ? "" : " in " + owner)
                + (Origins.identical(made, after) || how.contains("{new}")
                        ? ""
                        : ", and write it as " + Quotes.of(list(placed())))
                + renamings();
    }

    private String fill(String slot, String clause) {
        boolean joins = change.how().contains("{on}");
        return switch (slot) {
            case "old" -> Quotes.shortened(was.of(subject));
            case "new" ->
                Quotes.of(list(placed().stream()
                        .filter(node -> !joins || node instanceof Relation)
                        .toList()));
            case "on" ->
                Quotes.of(ListText.ofConditions(is)
                        .afresh(placed().stream()
                                .filter(Expression.class::isInstance)
                                .toList()));
            default -> clause;
        };
    }

    private List<Node> placed() {
        List<Node> placed = before.origins().related(subject, change.focus())
                        && (Origins.identical(made, after)
                                || change.kind() != Edit.Kind.REPLACE
                                || change.mistake() == MistakeKind.AND_OR)
                ? made.placed()
                : List.of(subject);
        return placed.stream()
                .map(node -> after.pathTo(node).isEmpty() ? node : after.current(node, Node.class))
                .toList();
    }

    private String list(List<Node> nodes) {
        return ListText.withCommas(is).afresh(nodes);
    }

    /** The sort keys that change with a result column, at no further cost. */
    private String resortings() {
        if (change.site().clause() != Clause.SELECT
                || after.pathTo(change.site().query()).isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        for (SortKey key : Queries.orderBy(before.current(change.site().query(), Query.class))) {
            String old = was.of(key);
            String now = after.pathTo(key).isEmpty() ? old : is.of(after.current(key, SortKey.class));
            if (!now.equals(old)) {
                text.append(", and " + Quotes.shortened(old) + " to " + Quotes.shortened(now) + " in ORDER BY");
            }
        }
        return text.toString();
    }

    private String renamings() {
        StringBuilder text = new StringBuilder();
        for (Source source : before.outline().sources()) {
            Source now = after.outline().findSource(source.id());
            if (now != null
                    && !now.alias().equals(source.alias())
                    && !before.origins().related(source, change.focus())) {
                text.append(
                        ", and give the second " + Quotes.of(source.alias()) + " the alias " + Quotes.of(now.alias()));
            }
        }
        return text.toString();
    }
}
