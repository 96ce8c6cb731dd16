package org.querymark.server;

import java.util.List;
import java.util.stream.Collectors;
import org.querymark.schema.Identifiers;

/**
 * What a backup holds.
 *
 * @param migration the version of the last migration that had been applied
 * @param madeAt an ISO 8601 instant
 */
record BackupManifest(String migration, String madeAt, List<Part> tables) {
    static final String ENTRY = "manifest.json";

    /** One table, in the text format of COPY. */
    record Part(String name, List<String> columns, long rows) {
        String entry() {
            return "tables/" + name + ".tsv";
        }

        /** The table and its columns as COPY takes them. */
        String target() {
            return Identifiers.quote(name)
                    + columns.stream().map(Identifiers::quote).collect(Collectors.joining(", ", " (", ")"));
        }
    }
}
