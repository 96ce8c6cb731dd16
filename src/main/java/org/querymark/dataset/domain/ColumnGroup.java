package org.querymark.dataset.domain;

import java.util.List;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;

/**
 * Columns that should draw from the same values, because a foreign key, a comparison or a name connects them.
 *
 * @param hits values likely to meet the queries' conditions
 * @param near values just beside those
 * @param plain ordinary values
 * @param odd values at the edges of the type and of the checks
 * @param identifying whether one of the columns is part of a key
 * @param read whether the queries seem to look at one of the columns
 */
public record ColumnGroup(
        List<ColumnId> members,
        List<Datum> hits,
        List<Datum> near,
        List<Datum> plain,
        List<Datum> odd,
        boolean identifying,
        boolean read) {}
