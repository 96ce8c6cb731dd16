package org.querymark.sqlite.repair;

import java.util.List;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.core.Translations;
import org.querymark.schema.Dialect;

/** The repairs of this package, in the order of trial. */
public final class SqliteTranslations implements Translations {
    @Override
    public Dialect dialect() {
        return Dialect.SQLITE;
    }

    @Override
    public List<RepairRule> rules() {
        return List.of(new TranslateQuantifier(), new TranslateCall(), new TranslatePhrase(), new UnbracketBranches());
    }
}
