package org.querymark.exchange;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** What someone typed into a web page's editor, without the HTML that the editor put around it. */
public final class RichText {
    private static final String NAMES = "(?:p|div|br|span|pre|code|b|i|u|strong|em|font|a|ul|ol|li|h[1-6]|blockquote"
            + "|table|tbody|tr|td|sub|sup|o:p|html|head|body|meta|title|style|link|script|img)";
    /** An attribute needs a quoted value, so that {@code a<b AND c>d} is no tag. */
    private static final String TAG = "</?" + NAMES + "(?:\\s++[\\w:-]++=(?:\"[^\"]*+\"|'[^']*+'))*+\\s*+/?>";

    private static final Pattern MARKUP = Pattern.compile("(?i)" + TAG + "|<!--|<!doctype|(<)");
    private static final Pattern OPENING = Pattern.compile("(?i)\\s*+(?:" + TAG + "|<!--|<!doctype)");
    private static final Pattern SURE_TAG = Pattern.compile("(?i)<br\\s*+/?>|</" + NAMES + ">");
    private static final Pattern ENTITY =
            Pattern.compile("&(?:lt|gt|amp|nbsp|quot|apos|#\\d{2,5}|#x\\p{XDigit}{2,4});");

    private RichText() {}

    /** The text of SQL that came as HTML; nothing for plain SQL, even if its strings or comments hold HTML. */
    public static Optional<String> plain(String sql) {
        boolean tagged = OPENING.matcher(sql).lookingAt() || isOutsideStrings(SURE_TAG, sql);
        if (!tagged && !isOutsideStrings(ENTITY, sql)) {
            return Optional.empty();
        }
        String html = MARKUP.matcher(sql)
                .replaceAll(markup -> markup.group(1) != null || !tagged
                        ? Matcher.quoteReplacement(markup.group().replace("<", "&lt;"))
                        : Matcher.quoteReplacement(markup.group()));
        return Optional.of(textOf(Jsoup.parse(html).body()));
    }

    /** An element's text, with its line breaks, and with one more wherever a paragraph starts or ends. */
    public static String textOf(Element root) {
        StringBuilder text = new StringBuilder();
        root.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.getWholeText());
                } else if (node.nameIs("br")) {
                    text.append('\n');
                } else {
                    tail(node, depth);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element
                        && element.isBlock()
                        && !text.isEmpty()
                        && text.charAt(text.length() - 1) != '\n') {
                    text.append('\n');
                }
            }
        });
        return text.toString().replace('\u00a0', ' ').strip();
    }

    /** A comment counts only in a text of one line, where a tag may stand for the line's end. */
    private static boolean isOutsideStrings(Pattern sign, String sql) {
        if (!sign.matcher(sql).find()) {
            return false;
        }
        boolean oneLine = sql.strip().indexOf('\n') < 0;
        StringBuilder code = new StringBuilder();
        int end = 0;
        for (Token token : Lexer.tokens(sql)) {
            if (token.span().start() > end) {
                code.append(oneLine ? sql.substring(end, token.span().start()) : " ");
            }
            boolean quoted = token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.QUOTED_NAME;
            code.append(quoted ? " " : token.span().of(sql));
            end = token.span().end();
        }
        return sign.matcher(oneLine ? code.append(sql, end, sql.length()) : code)
                .find();
    }
}
