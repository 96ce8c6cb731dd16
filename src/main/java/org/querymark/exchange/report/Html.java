package org.querymark.exchange.report;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.querymark.query.Span;

/** The few pieces of a report that are markup made from people's text. Each escapes that text. */
final class Html {
    private static final Pattern BACKQUOTED = Pattern.compile("`([^`]++)`");

    private Html() {}

    /** A hint, with what stands between backquotes as code. */
    static String hint(String text) {
        return BACKQUOTED.matcher(escape(text)).replaceAll("<code>$1</code>");
    }

    /** The SQL with these stretches marked. They may overlap. */
    static String marked(String sql, List<Span> spans) {
        StringBuilder html = new StringBuilder();
        int at = 0;
        for (Span span :
                spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            int start = Math.max(at, span.start());
            int end = Math.min(sql.length(), span.end());
            if (start < end) {
                html.append(escape(sql.substring(at, start)));
                html.append("<mark>").append(escape(sql.substring(start, end))).append("</mark>");
                at = end;
            }
        }
        return html.append(escape(sql.substring(at))).toString();
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
