package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.List;
import org.querymark.dataset.Mistake;
import org.querymark.dataset.Mutant;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Position;

/** Slips that can be made by changing one word, for a model answer that the parser cannot read. */
final class TokenMutations {
    private record Slip(String word, String replacement, Mistake mistake) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("=", "<>", Mistake.COMPARISON),
            new Slip("<>", "=", Mistake.COMPARISON),
            new Slip("!=", "=", Mistake.COMPARISON),
            new Slip("<", "<=", Mistake.COMPARISON),
            new Slip("<=", "<", Mistake.COMPARISON),
            new Slip(">", ">=", Mistake.COMPARISON),
            new Slip(">=", ">", Mistake.COMPARISON),
            new Slip("and", "or", Mistake.CONNECTIVE),
            new Slip("or", "and", Mistake.CONNECTIVE),
            new Slip("not", "", Mistake.CONNECTIVE),
            new Slip("like", "ilike", Mistake.LIKE),
            new Slip("ilike", "like", Mistake.LIKE),
            new Slip("distinct", "", Mistake.DUPLICATES),
            new Slip("select", "select distinct", Mistake.DUPLICATES),
            new Slip("union", "union all", Mistake.DUPLICATES),
            new Slip("all", "", Mistake.DUPLICATES),
            new Slip("intersect", "union", Mistake.SET_OPERATOR),
            new Slip("except", "intersect", Mistake.SET_OPERATOR),
            new Slip("left", "right", Mistake.JOIN_KIND),
            new Slip("right", "left", Mistake.JOIN_KIND),
            new Slip("inner", "left", Mistake.JOIN_KIND),
            new Slip("join", "left join", Mistake.JOIN_KIND),
            new Slip("min", "max", Mistake.AGGREGATE),
            new Slip("max", "min", Mistake.AGGREGATE),
            new Slip("sum", "max", Mistake.AGGREGATE),
            new Slip("avg", "max", Mistake.AGGREGATE),
            new Slip("rank", "dense_rank", Mistake.AGGREGATE),
            new Slip("desc", "asc", Mistake.ORDER),
            new Slip("asc", "desc", Mistake.ORDER));

    private TokenMutations() {}

    /** Some of the results are no valid SQL; PostgreSQL sorts those out. */
    static List<Mutant> of(String sql) {
        List<Token> tokens = Lexer.tokens(sql);
        // A mistake inside a recursive table can make it endless, and each run would cost the whole time limit.
        boolean outermostOnly = tokens.stream().anyMatch(token -> token.is("recursive"));
        List<Mutant> mutants = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            for (Slip slip : SLIPS) {
                if (token.is(slip.word()) && (depth == 0 || !outermostOnly)) {
                    String change = slip.replacement().isEmpty()
                            ? "leaves out `" + slip.word() + "`"
                            : Mutation.uses(slip.replacement(), slip.word());
                    mutants.add(new Mutant(
                            slip.mistake(),
                            change + " at " + Position.of(sql, token.span().start()),
                            sql.substring(0, token.span().start()) + " " + slip.replacement() + " "
                                    + sql.substring(token.span().end())));
                }
            }
        }
        return mutants;
    }
}
