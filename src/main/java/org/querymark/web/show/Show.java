package org.querymark.web.show;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Json;
import org.querymark.course.Words;
import org.querymark.edit.Edit;
import org.querymark.grading.GradedQuery;
import org.querymark.parse.Problem;
import org.querymark.query.Span;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Schema;
import org.querymark.web.TimeZones;

/** Numbers, times and positions as pages print them. */
@Named
@ApplicationScoped
public class Show {
    private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    /** At most two decimal places and no needless zeros; a dash for none. */
    public String marks(@Nullable Object number) {
        return number == null ? "–" : Words.number(new BigDecimal(number.toString()));
    }

    /** "1 answer", "2 answers". */
    public String count(long count, String noun) {
        return Words.count(count, noun);
    }

    /** What became of a table that has lost and gained so many rows. */
    public String changed(int lost, int gained) {
        if (lost == 0 || gained == 0) {
            return count(lost + gained, "row") + (lost == 0 ? " inserted" : " deleted");
        }
        return count(gained, "row") + (lost == gained ? " changed" : " in the place of " + lost);
    }

    /** What stands until the browser has put the time into the reader's zone. */
    public String utc(Instant moment) {
        return UTC.format(moment);
    }

    /** Null unless the answer holds several queries. */
    public @Nullable String gradedQuery(String answer) {
        return GradedQuery.note(answer);
    }

    public List<Span> spansOfEdits(List<Edit> edits) {
        return edits.stream().map(Edit::span).filter(Objects::nonNull).toList();
    }

    public List<Span> spansOfProblem(@Nullable Problem problem) {
        return problem == null || problem.span() == null ? List.of() : List.of(problem.span());
    }

    /** For the editor's script: the spans, and the text that they belong to. */
    public String editorMarks(String text, List<Span> spans) {
        return Json.write(Map.of(
                "text",
                text,
                "spans",
                spans.stream().map(span -> List.of(span.start(), span.end())).toList()));
    }

    /** For the editor's script: each table's columns, as a query writes them. */
    public String completions(@Nullable Schema schema) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (TableOutline table : tables(schema, null)) {
            columns.put(
                    table.name(),
                    table.columns().stream()
                            .map(TableOutline.ColumnOutline::name)
                            .toList());
        }
        return Json.write(columns);
    }

    public List<TableOutline> tables(@Nullable Schema schema, @Nullable Dataset rows) {
        return schema == null ? List.of() : TableOutline.of(schema, rows == null ? Dataset.EMPTY : rows);
    }

    /** Whether a row's position is listed. The Expression Language would look for a Long among Integers. */
    public boolean listed(@Nullable List<Integer> positions, int position) {
        return positions != null && positions.contains(position);
    }

    public List<String> getZones() {
        return TimeZones.OFFERED;
    }

    /** All the rows, unless {@code brief}. A result that they are held against may be given, and the rows before a change. */
    public List<Excerpt.Line> lines(
            Rows rows, boolean brief, @Nullable List<Integer> flagged, @Nullable Rows against, @Nullable Rows before) {
        List<Excerpt.Line> lines = (brief
                        ? Excerpt.brief(rows, Objects.requireNonNullElse(flagged, List.of()), against)
                        : Excerpt.whole(rows))
                .lines();
        return before == null ? lines : ChangeMarks.of(lines, rows, before);
    }
}
