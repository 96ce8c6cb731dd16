package org.querymark.exchange.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.querymark.exchange.RichText;

/** Reads the first table of a web page that has the header which is sought. */
final class HtmlReader {
    private static final Pattern PAGE = Pattern.compile("(?i)\\s*+<(?:!doctype|html|head|meta|body|table)\\b");
    private static final int WIDEST_SPAN = 1000;

    private HtmlReader() {}

    static boolean reads(String text) {
        return PAGE.matcher(text).lookingAt();
    }

    static void read(String text, SheetBuilder sheet) {
        for (Element table : Jsoup.parse(text).getElementsByTag("table")) {
            int number = 0;
            for (Element row : table.select("> * > tr")) {
                number++;
                if (sheet.hasHeader()) {
                    sheet.add(new Sheet.Line(number, cells(row)));
                } else if (number <= SheetBuilder.HEADER_ROWS) {
                    sheet.offerHeader(cells(row));
                }
            }
            if (sheet.hasHeader()) {
                return;
            }
        }
    }

    private static List<String> cells(Element row) {
        List<String> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            cells.add(RichText.textOf(cell));
            int span = NumberUtils.toInt(cell.attr("colspan"), 1);
            cells.addAll(Collections.nCopies(Math.max(0, Math.min(span, WIDEST_SPAN - cells.size()) - 1), ""));
        }
        return cells;
    }
}
