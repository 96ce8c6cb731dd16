package org.querymark.web.show;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Markdown;
import org.querymark.query.Span;

/** The only source of HTML that pages write unescaped. The tags in WEB-INF/tags call it. */
@Named
@ApplicationScoped
public class Html {
    public String markdown(String text) {
        return Markdown.html(text);
    }

    /** The start of a Markdown text, without its markup, for a list. */
    public String excerpt(String text) {
        String plain = Markdown.plain(text);
        return SqlMarkup.escape(StringUtils.abbreviate(StringUtils.normalizeSpace(plain), "…", 160));
    }

    /** A sentence in which SQL stands between backquotes. Nothing else in it is Markdown: a star stays a star. */
    public String sentence(String text) {
        return SqlMarkup.escape(text).replaceAll("`([^`]++)`", "<code>$1</code>");
    }

    public String sql(String text, @Nullable List<Span> marks) {
        return SqlMarkup.html(text, marks == null ? List.of() : marks);
    }

    /** One row's cells. A result can have thousands, too many for a component each. */
    public String cells(List<@Nullable String> values, List<Integer> changed) {
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            String text = value == null ? "NULL" : SqlMarkup.escape(value);
            cells.append(value == null ? "<td class=\"null\">" : "<td>")
                    .append(changed.contains(i) ? "<ins>" + text + "</ins>" : text)
                    .append("</td>");
        }
        return cells.toString();
    }

    /** The first query, with what the second lacks marked. */
    public String difference(String text, String other) {
        return SqlMarkup.html(text, SqlMarkup.differences(text, other));
    }
}
