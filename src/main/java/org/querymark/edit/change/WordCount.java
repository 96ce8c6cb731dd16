package org.querymark.edit.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** Measures queries that give no tree by their words: the names, constants and operators in them. */
public final class WordCount {
    private static final Set<String> FRAME = Set.of(
            "select", "from", "where", "as", "and", "on", "join", "inner", "by", "with", "(", ")", ",", ".", ";");

    private WordCount() {}

    public static double size(String sql, Costs costs) {
        return words(sql).size() * costs.plainUnit();
    }

    /** The share of the words, from 0 to 1, that the longer text has and the other lacks. */
    public static double difference(String answer, String model) {
        List<String> ours = words(answer);
        List<String> lacking = words(model);
        int wanted = lacking.size();
        ours.forEach(lacking::remove);
        int longer = Math.max(1, Math.max(wanted, ours.size()));
        return 1 - (double) (wanted - lacking.size()) / longer;
    }

    private static List<String> words(String sql) {
        List<Token> tokens = Lexer.tokens(sql);
        List<String> words = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            boolean qualifier = i + 1 < tokens.size() && tokens.get(i + 1).is(".");
            if (!qualifier && !FRAME.contains(tokens.get(i).sql())) {
                words.add(tokens.get(i).sql());
            }
        }
        return words;
    }
}
