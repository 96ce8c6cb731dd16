package org.querymark.statement.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.parse.AnswerText;
import org.querymark.schema.Dialect;

/** What a text does. That of a question's model answers says how its answers are graded. */
public enum ScriptKind {
    /** A query, or a view that stands for one. */
    QUERY,
    /** INSERT, UPDATE, DELETE and their like. */
    CHANGE,
    /** CREATE TABLE, ALTER TABLE and their like. */
    DEFINITION;

    public static ScriptKind of(String sql, Dialect dialect) {
        Script script = Script.of(sql, dialect);
        List<Phrase> statements = script.statements();
        Set<String> created = script.created();
        boolean changes = statements.stream()
                .flatMap(each -> Script.targets(each).stream())
                .anyMatch(target -> !created.contains(target.value()));
        if (!changes
                && (AnswerText.of(sql, dialect).problem().isEmpty()
                        || statements.isEmpty()
                        || Script.isQuery(statements.get(statements.size() - 1)))) {
            return QUERY;
        }
        Set<String> dropped = statements.stream()
                .filter(each -> each.has(0, "drop")
                        && statements.subList(0, statements.indexOf(each)).stream()
                                .anyMatch(earlier -> earlier.has(0, "create")
                                        && Script.subject(earlier).equals(Script.subject(each))))
                .map(Script::subject)
                .collect(Collectors.toSet());
        boolean defines = statements.stream()
                .anyMatch(each -> Set.of("table", "index").contains(Script.object(each))
                        && !each.token(1).isAny("temp", "temporary")
                        && !dropped.contains(Script.subject(each)));
        return defines ? DEFINITION : changes ? CHANGE : QUERY;
    }
}
