package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Constraints;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.rewrite.Caution;
import org.querymark.canonical.rewrite.Fixpoint;
import org.querymark.canonical.semantic.SemanticRules;
import org.querymark.parse.AnswerText;
import org.querymark.parse.QueryParser;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Identities;
import org.querymark.query.Opaque;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.schema.Check;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** Reads a table's CHECK constraints as conditions. One that cannot be read is left out, and proves nothing. */
final class CheckReader {
    private final Schema schema;

    CheckReader(Schema schema) {
        this.schema = schema;
    }

    List<Expression> read(Table table) {
        List<Expression> conditions = new ArrayList<>();
        for (Check check : table.checks()) {
            read(table, check)
                    .map(condition -> Conditions.conjuncts(List.of(condition)))
                    .ifPresent(parts -> conditions.addAll(Lists.filter(parts, CheckReader::stillHolds)));
        }
        return conditions;
    }

    /** PostgreSQL tests a row once, when it is written. The clock, or an unknown function, may say otherwise later. */
    private static boolean stillHolds(Expression check) {
        return !Trees.anyMatch(
                check,
                node -> Hazards.isUnpredictable(node)
                        || (node instanceof Opaque opaque && opaque.operands().isEmpty())
                        || (node instanceof FunctionCall call
                                && List.of("now", "age").contains(call.name())));
    }

    /** As a result column, so that no rule takes NULL for false: a row may make a check NULL. */
    private Optional<Expression> read(Table table, Check check) {
        String name = Identifiers.quote(table.name().schema()) + "."
                + Identifiers.quote(table.name().name());
        return QueryParser.tryParse(AnswerText.of("SELECT " + check.condition() + " FROM " + name), schema)
                .map(parsed -> {
                    Query query = parsed.query();
                    Workspace unchecked =
                            new Workspace(new Constraints(schema, unused -> List.of()), Identities.after(query));
                    Select plain = (Select) new Fixpoint(unchecked, Caution.isNeededFor(query), null)
                            .reach(query, SemanticRules.CONSTANTS);
                    return plain.outputs().get(0).expression();
                });
    }
}
