package org.querymark.dataset.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.text.ClockReading;
import org.querymark.schema.TableName;
import org.querymark.schema.View;

/** Finds where a model answer, or a view that it reads, depends on the clock or on chance. */
public final class DeterminismCheck {
    private static final Set<String> CHANCE_FUNCTIONS =
            Set.of("random", "random_normal", "gen_random_uuid", "uuidv4", "uuidv7", "array_shuffle", "array_sample");

    private final GeneratorContext context;
    private final String name;
    private final Set<TableName> seenViews = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    private DeterminismCheck(GeneratorContext context, String name) {
        this.context = context;
        this.name = name;
    }

    /** {@code name} is what a message calls the model answer. */
    public static List<Finding> of(TestedQuery model, String name, GeneratorContext context) {
        DeterminismCheck check = new DeterminismCheck(context, name);
        check.read(model.sql());
        return check.findings;
    }

    private void read(String sql) {
        List<Token> tokens = Lexer.tokens(sql);
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean calls = token.isName()
                    && at + 1 < tokens.size()
                    && tokens.get(at + 1).is("(");
            String shown = token.sql() + (calls ? "()" : "");
            if (ClockReading.isAt(tokens, at) && (token.kind() != Token.Kind.STRING || isReadAsTime(sql, token))) {
                findings.add(new Finding(
                        Finding.Kind.DEPENDS_ON_CLOCK,
                        name + " reads the clock with " + shown
                                + ", so marks may change from day to day. Name a date in the question instead."));
            } else if ((calls && CHANCE_FUNCTIONS.contains(token.value())) || token.is("tablesample")) {
                findings.add(new Finding(
                        Finding.Kind.DEPENDS_ON_CHANCE,
                        name + " depends on chance through " + shown + ", so no answer can be sure to match it."));
            }
            for (View view : context.schema().views()) {
                if (token.isName() && view.name().name().equals(token.value()) && seenViews.add(view.name())) {
                    read(view.definition());
                }
            }
        }
    }

    /** A word such as 'today' is a date just if other text in its place would be no valid value. */
    private boolean isReadAsTime(String sql, Token string) {
        return !context.sandbox()
                .accepts(sql.substring(0, string.span().start()) + "'text'"
                        + sql.substring(string.span().end()));
    }
}
