package org.querymark.repair;

import java.util.List;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.repair.core.RepairRule;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.TestSchemas;

/** Repairs answers over the college schema, with PostgreSQL as the judge. */
final class College {
    static final Installation INSTALLATION = TestSandbox.install(TestSchemas.COLLEGE_DDL);
    static final Repairer REPAIRER = repairer(RepairRules.ALL);

    private College() {}

    static Repairer repairer(List<RepairRule> rules) {
        return new Repairer(INSTALLATION.schema(), INSTALLATION::validate, rules);
    }

    static List<Repair> repairs(String sql, String... modelAnswers) {
        return REPAIRER.repair(AnswerText.of(sql), List.of(modelAnswers), Weights.EVEN);
    }

    static Repair best(String sql, String... modelAnswers) {
        return repairs(sql, modelAnswers).get(0);
    }
}
