package org.querymark.web.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.querymark.query.Span;

class HtmlTest {
    private final Html html = new Html();

    /** The text with each marked stretch in brackets. */
    private static String bracketed(String markup) {
        return markup.replace("<mark>", "[").replace("</mark>", "]").replaceAll("</?span[^>]*>", "");
    }

    @Test
    void keywordsStringsAndCommentsAreTold() {
        assertThat(html.sql("select 'from' -- where", null))
                .isEqualTo(
                        "<span class=\"sql-keyword\">select</span> <span class=\"sql-string\">'from'</span> <span class=\"sql-comment\">-- where</span>");
    }

    @Test
    void markupInAQueryStaysText() {
        assertThat(bracketed(html.sql("SELECT '<b>' /* <i> & \u0001\uFFFF", null)))
                .isEqualTo("SELECT '&lt;b&gt;' /* &lt;i&gt; &amp;   ");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            7,  15, SELECT [a FROM t]
            2,  4,  SE[LE]CT a FROM t
            15, 15, SELECT a FROM [t]
            9,  99, SELECT a [FROM t]
            """)
    void aSpanIsMarkedWhereverItFalls(int start, int end, String expected) {
        assertThat(bracketed(html.sql("SELECT a FROM t", List.of(new Span(start, end)))))
                .isEqualTo(expected);
    }

    @Test
    void overlappingSpansAreOneMark() {
        assertThat(bracketed(html.sql("SELECT a FROM t", List.of(new Span(0, 8), new Span(7, 13)))))
                .isEqualTo("[SELECT a FROM] t");
    }

    @Test
    void aDifferenceOverlooksCaseAndLayoutOutsideQuotes() {
        String before = "select a\nfrom t where b = 'x'";
        String after = "SELECT DISTINCT a FROM t WHERE b = 'X'";

        assertThat(bracketed(html.difference(before, after))).isEqualTo("select a\nfrom t where b = ['x']");
        assertThat(bracketed(html.difference(after, before))).isEqualTo("SELECT [DISTINCT] a FROM t WHERE b = ['X']");
    }

    @Test
    void aSentenceHasNoMarkupButItsBackquotes() {
        assertThat(html.sentence("Change `a < 1` to *b*, <now> `"))
                .isEqualTo("Change <code>a &lt; 1</code> to *b*, &lt;now&gt; `");
    }

    @Test
    void markdownKeepsHtmlAsTextAndDropsScriptLinks() {
        assertThat(html.markdown("**Each** <b>x</b> [link](javascript:void(0))"))
                .contains("<strong>Each</strong>", "&lt;b&gt;x&lt;/b&gt;")
                .doesNotContain("javascript:");
        assertThat(html.excerpt("**Each**\n\nrow with a < 1")).isEqualTo("Each row with a &lt; 1");
    }

    @Test
    void nullIsToldFromItsName() {
        assertThat(html.cells(Arrays.asList(null, "NULL", "<td>"), List.of()))
                .isEqualTo("<td class=\"null\">NULL</td><td>NULL</td><td>&lt;td&gt;</td>");
    }
}
