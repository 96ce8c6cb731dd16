package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.schema.Identifiers;

/** {@code FROM a, a}: two tables under one name. */
final class AliasRepeatedTable implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.DUPLICATE_ALIAS)) {
            return List.of();
        }
        String name = site.fault().subject();
        String what = "Two tables in FROM have the same name, " + Editor.quote(name) + ".";
        String alias = IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> Identifiers.quote(name + number))
                .filter(candidate -> site.tokens()
                        .all()
                        .indexes()
                        .noneMatch(i -> site.tokens().get(i).sql().equals(candidate)))
                .findFirst()
                .orElseThrow();
        return site.scopes().blocks().stream()
                .flatMap(block -> site.scopes().sources(block).stream()
                        .filter(item -> item.name().equals(name))
                        .skip(1)
                        .limit(1))
                .map(item -> item.hidden().isEmpty() && item.table().equals(name)
                        ? site.editor()
                                .insertAfter(item.range().last(), alias, what)
                                .as(WRONG_NAME, "two tables under one name")
                        : site.editor()
                                .replace(item.range().last(), alias, what)
                                .as(WRONG_NAME, "two tables under one name"))
                .toList();
    }
}
