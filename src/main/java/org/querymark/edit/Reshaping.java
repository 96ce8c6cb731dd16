package org.querymark.edit;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.schema.TableName;

/**
 * A kind of edit that moves parts of an answer between its blocks, towards the model answer's shape. It keeps what the
 * student had right about those parts, so that they are not paid for twice: once to remove and once to add.
 */
interface Reshaping {
    List<Reshaping> KINDS = List.of(new JoinToSubquery(), new SubqueryToJoin());

    List<Change> of(Block block, Outline model, Costs costs);

    /** The stored tables that these sources are, leaving out subqueries. */
    static Set<TableName> tables(List<Source> sources) {
        Set<TableName> tables = new TreeSet<>();
        for (Source source : sources) {
            if (source instanceof TableScan scan) {
                tables.add(scan.table().name());
            }
        }
        return tables;
    }
}
