package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/** Runs of words that an {@link Outline} keeps although they are not reserved, or replaces, or leaves out. */
final class Phrases {
    /**
     * The words, then what stands for them. Words in brackets must stand before or after, and are not taken. Of two that
     * start alike, the longer comes first.
     */
    private static final String TABLE = """
            is not distinct from -> =
            is distinct from -> =
            is not null ->
            is not true ->
            is not false ->
            is not unknown ->
            is null ->
            is true ->
            is false ->
            is unknown ->
            isnull ->
            notnull ->
            similar to -> like
            ilike -> like
            at time zone -> +
            between -> between
            limit all -> limit 1
            all ->
            any ->
            some ->
            union distinct -> union
            intersect distinct -> intersect
            except distinct -> except
            select from -> select * from
            group by -> group by
            order by -> order by
            partition by -> partition by 1,
            nulls first ->
            nulls last ->
            grouping sets -> n
            with recursive -> with recursive
            [as] not materialized ->
            [as] materialized [(] ->
            exists [(] -> exists
            values [(] -> values
            [)] filter [(] -> filter
            [)] within group -> within group
            fetch first row -> limit 1
            fetch first rows -> limit 1
            fetch next row -> limit 1
            fetch next rows -> limit 1
            fetch first -> limit
            fetch next -> limit
            row [only] ->
            rows [only] ->
            row [with] ->
            rows [with] ->
            [row] only ->
            [rows] only ->
            with ties ->
            """;

    private record Phrase(
            @Nullable String before,
            List<String> words,
            @Nullable String after,
            String standIn) {}

    private static final Map<String, List<Phrase>> BY_FIRST_WORD = TABLE.lines()
            .map(Phrases::phrase)
            .collect(Collectors.groupingBy(phrase -> phrase.words().get(0)));

    private Phrases() {}

    private static Phrase phrase(String line) {
        int arrow = line.indexOf(" ->");
        List<String> words = new ArrayList<>(List.of(line.substring(0, arrow).split(" ", -1)));
        return new Phrase(
                context(words, 0),
                words,
                context(words, words.size() - 1),
                line.substring(arrow + 3).strip());
    }

    private static @Nullable String context(List<String> words, int index) {
        return words.get(index).startsWith("[") ? words.remove(index).replaceAll("^.|.$", "") : null;
    }

    /** Takes the phrase that comes next, if one does, and gives what stands for it. */
    static Optional<String> take(Cursor cursor) {
        for (Phrase phrase : BY_FIRST_WORD.getOrDefault(cursor.peek().value(), List.of())) {
            boolean inContext = (phrase.before() == null || cursor.peek(-1).is(phrase.before()))
                    && (phrase.after() == null
                            || cursor.peek(phrase.words().size()).is(phrase.after()));
            if (inContext && cursor.accept(phrase.words().toArray(String[]::new))) {
                return Optional.of(phrase.standIn());
            }
        }
        if (cursor.peek(-1).is(")") && (cursor.peek(1).is("(") || cursor.peek(1).isName()) && cursor.accept("over")) {
            return Optional.of("over");
        }
        if (cursor.peek(1).kind() == Token.Kind.STRING && cursor.accept("escape")) {
            return Optional.of("+");
        }
        boolean afterOffset = cursor.peek(-2).is("offset") && (cursor.accept("rows") || cursor.accept("row"));
        return afterOffset ? Optional.of("") : Optional.empty();
    }
}
