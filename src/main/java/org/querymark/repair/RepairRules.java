package org.querymark.repair;

import java.util.List;
import java.util.stream.Stream;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.rules.clauses.ClauseRules;
import org.querymark.repair.rules.dialects.DialectRules;
import org.querymark.repair.rules.grouping.GroupingRules;
import org.querymark.repair.rules.names.NameRules;
import org.querymark.repair.rules.types.TypeRules;
import org.querymark.repair.rules.words.WordRules;

/** Every kind of repair. Of two changes with the same rank, the one whose rule stands first is tried first. */
final class RepairRules {
    static final List<RepairRule> ALL = Stream.of(
                    WordRules.ALL, ClauseRules.ALL, DialectRules.ALL, NameRules.ALL, GroupingRules.ALL, TypeRules.ALL)
            .flatMap(List::stream)
            .toList();

    private RepairRules() {}
}
