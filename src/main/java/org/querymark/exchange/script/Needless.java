package org.querymark.exchange.script;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The statements that mean nothing to a grader, which only reads the tables, by how they open. */
enum Needless {
    PSQL("psql's commands", "\\\\.*"),
    DATABASES(
            "statements about whole databases",
            "(?:create|drop|alter) database.*|use .*|(?:create|drop) schema (?:if (?:not )?exists )?public(?: cascade)?"),
    ROLES("users and roles", "(?:create|drop|alter) (?:user|role|group) .*|(?:drop|reassign) owned .*"),
    GRANTS("grants", "(?:grant|revoke|alter default privileges|flush) .*"),
    OWNERS("owners", "alter .* owner to \\S+"),
    TRANSACTIONS("BEGIN and COMMIT", "(?:begin|start transaction|commit|end|savepoint|release|lock|unlock)\\b.*"),
    SETTINGS("settings", "(?:set|reset|pragma) .*|select (?:pg_catalog \\. )?set_config .*|alter system .*"),
    TRIGGERS(
            "triggers, rules and policies, so they do not act on the rows",
            "(?:create|drop|alter) (?:or replace )?(?:constraint |event )?(?:trigger|rule|policy) .*"
                    + "|alter table .* (?:enable|disable|force) (?:always |replica )?(?:trigger|rule|row level security).*"),
    UPKEEP(
            "upkeep such as ANALYZE and VACUUM",
            "(?:analy[sz]e|vacuum|reindex|cluster|checkpoint|refresh|security label)\\b.*|alter table .* cluster on .*"
                    + "|(?:create|alter|drop) (?:publication|subscription|tablespace|statistics) .*"
                    + "|comment on (?:database|extension|schema|role|trigger|rule|policy|materialized) .*"
                    + "|create (?:extension|(?:or replace )?(?:procedural )?language) (?:if not exists )?plpgsql\\b.*"),
    QUERIES(
            "queries whose results nobody reads",
            "(?:show|explain|describe|desc|table|copy) .*|select (?:.* from .*|[^(]*)");

    private final String title;
    private final Pattern opening;

    Needless(String title, String opening) {
        this.title = title;
        this.opening = Pattern.compile(opening, Pattern.DOTALL);
    }

    static Optional<Needless> of(String opening) {
        return Arrays.stream(values())
                .filter(kind -> kind.opening.matcher(opening).matches())
                .findFirst();
    }

    String title() {
        return title;
    }
}
