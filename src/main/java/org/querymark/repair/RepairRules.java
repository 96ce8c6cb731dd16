package org.querymark.repair;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.core.Translations;
import org.querymark.repair.rules.clauses.ClauseRules;
import org.querymark.repair.rules.dialects.DialectRules;
import org.querymark.repair.rules.grouping.GroupingRules;
import org.querymark.repair.rules.names.NameRules;
import org.querymark.repair.rules.types.TypeRules;
import org.querymark.repair.rules.words.WordRules;
import org.querymark.schema.Dialect;
import org.querymark.support.Lists;

/** Every kind of repair. Of two changes with the same rank, the one whose rule stands first is tried first. */
final class RepairRules {
    static final List<RepairRule> ALL = with(DialectRules.ALL);

    private RepairRules() {}

    static List<RepairRule> of(Dialect dialect) {
        return ServiceLoader.load(Translations.class, Translations.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(translations -> translations.dialect() == dialect)
                .findFirst()
                .map(translations -> with(Lists.concat(translations.rules(), DialectRules.PORTABLE)))
                .orElse(ALL);
    }

    private static List<RepairRule> with(List<RepairRule> translations) {
        return Stream.of(WordRules.ALL, ClauseRules.ALL, translations, NameRules.ALL, GroupingRules.ALL, TypeRules.ALL)
                .flatMap(List::stream)
                .toList();
    }
}
