package org.querymark.edit.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;

/** Rewrites a typed list of items, keeping the line breaks and comments between those that stay. */
final class ListText {
    private final DraftText texts;
    private final Original original;
    private final String separator;

    private ListText(DraftText texts, String separator) {
        this.texts = texts;
        this.original = texts.original();
        this.separator = separator;
    }

    static ListText withCommas(DraftText texts) {
        return new ListText(texts, ", ");
    }

    static ListText ofConditions(DraftText texts) {
        return new ListText(texts, " AND ");
    }

    String afresh(List<? extends Node> items) {
        return items.stream().map(item -> item(item, items.size())).collect(Collectors.joining(separator));
    }

    private String item(Node item, int count) {
        return item instanceof Or && count > 1 && !separator.equals(", ") ? "(" + texts.of(item) + ")" : texts.of(item);
    }

    /** Neither list is empty. {@code body} is all of the clause after its keyword. */
    void splice(List<? extends Node> typed, List<? extends Node> now, Span body, Splices splices) {
        List<Span> extents = typed.stream()
                .map(item -> original.extent(item).orElseThrow(InapplicableEditException::new))
                .toList();
        List<String> gaps = IntStream.range(1, typed.size())
                .mapToObj(i -> original.text()
                        .substring(extents.get(i - 1).end(), extents.get(i).start()))
                .toList();
        if (now.size() >= typed.size() && keepsPlaces(typed, now)) {
            for (int i = 0; i < typed.size(); i++) {
                splices.replace(extents.get(i), inPlace(typed.get(i), now.get(i), now.size()));
            }
            now.subList(typed.size(), now.size())
                    .forEach(item -> splices.insert(body.end(), usualGap(gaps) + item(item, now.size())));
        } else if (gaps.stream().anyMatch(gap -> gap.contains("(") || gap.contains(")"))) {
            splices.replace(body, " " + afresh(now));
        } else {
            splices.replace(extents.get(0).cover(extents.get(typed.size() - 1)), rejoined(typed, now, gaps));
        }
    }

    private boolean keepsPlaces(List<? extends Node> typed, List<? extends Node> now) {
        return IntStream.range(0, now.size()).allMatch(i -> {
            int former = position(typed, now.get(i));
            return former < 0 || former == i;
        });
    }

    private int position(List<? extends Node> typed, Node item) {
        return original.typed(item).map(node -> Origins.indexOf(typed, node)).orElse(-1);
    }

    private String rejoined(List<? extends Node> typed, List<? extends Node> now, List<String> gaps) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < now.size(); i++) {
            int former = position(typed, now.get(i));
            text.append(former < 0 ? item(now.get(i), now.size()) : inPlace(typed.get(former), now.get(i), now.size()));
            if (i < now.size() - 1) {
                text.append(former >= 0 && former < gaps.size() ? gaps.get(former) : usualGap(gaps));
            }
        }
        return text.toString();
    }

    /** The item's text within the parentheses that were typed at that place. */
    private String inPlace(Node typed, Node item, int count) {
        return original.span(typed, SourceMap.Part.PARENTHESES)
                .map(extent -> {
                    Splices splices = new Splices(original.text(), extent);
                    splices.replace(texts.place(typed), texts.of(item));
                    return splices.apply();
                })
                .orElseGet(() -> item(item, count));
    }

    private String usualGap(List<String> gaps) {
        return gaps.stream()
                .filter(gap -> gap.strip().equalsIgnoreCase(separator.strip()))
                .reduce((first, last) -> last)
                .map(gap -> Character.isLetter(gap.charAt(0)) ? " " + gap : gap)
                .map(gap -> Character.isLetter(gap.charAt(gap.length() - 1)) ? gap + " " : gap)
                .orElse(separator);
    }
}
