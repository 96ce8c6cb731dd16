package org.querymark.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <p>SELECT a</p><p>FROM t WHERE a &gt; 1</p>                   | SELECT a/FROM t WHERE a > 1
            -- mine<br>SELECT&nbsp;a FROM t                               | -- mine/SELECT a FROM t
            SELECT a FROM t WHERE b &lt;&gt; &#39;x&#39; AND a<b AND c>d  | SELECT a FROM t WHERE b <> 'x' AND a<b AND c>d
            <div dir="ltr"><b>SELECT</b> a FROM t WHERE a<b AND c>d</div> | SELECT a FROM t WHERE a<b AND c>d
            <pre><code>SELECT '&lt;p&gt;' WHERE a &lt;= 2</code></pre>    | SELECT '<p>' WHERE a <= 2
            """)
    void takesOffWhatAnEditorAdded(String html, String lines) {
        assertThat(RichText.plain(html)).contains(lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT a FROM t WHERE a<b AND c>d",
                "SELECT a FROM t WHERE a <p AND q> 2",
                "SELECT '<p>x</p>' FROM t WHERE body LIKE '%&amp;%<br>'",
                "SELECT a AS \"&lt;\" FROM t WHERE flags &4 > 0",
                "-- rows with <br> or &gt; in them\nSELECT a FROM t"
            })
    void leavesPlainSqlAsItIs(String sql) {
        assertThat(RichText.plain(sql)).isEmpty();
    }
}
