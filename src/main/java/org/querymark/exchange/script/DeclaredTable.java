package org.querymark.exchange.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.querymark.exchange.sheet.Header;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/**
 * A table as its CREATE TABLE has it, which is enough to fit a file of rows to it.
 *
 * @param sql its name as a statement writes it
 * @param types for each column in order, the first word of its type
 */
record DeclaredTable(String name, String sql, Map<String, String> types) {
    static DeclaredTable of(ScriptStatement create) {
        List<Token> tokens = Lexer.tokens(create.sql());
        int last = 2;
        while (last + 1 < tokens.size() && !tokens.get(last + 1).isAny("(", "as", "partition", "of")) {
            last++;
        }
        Token name = tokens.get(last);
        String schema = tokens.get(last - 1).is(".") ? tokens.get(last - 2).sql() + "." : "";
        Map<String, String> types = new LinkedHashMap<>();
        if (last + 1 < tokens.size() && tokens.get(last + 1).is("(")) {
            for (List<Token> item : MySqlStatements.items(tokens.subList(last + 2, tokens.size()))) {
                if (item.size() > 1 && item.get(0).isName() && !item.get(0).is("exclude")) {
                    types.put(item.get(0).value(), item.get(1).value());
                }
            }
        }
        return new DeclaredTable(name.value(), schema + name.sql(), types);
    }

    /** The column that a title means, whatever its case and spaces. */
    Optional<String> column(String title) {
        if (types.containsKey(title)) {
            return Optional.of(title);
        }
        List<String> fitting = types.keySet().stream()
                .filter(column -> Header.simplify(column).equals(Header.simplify(title)))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
