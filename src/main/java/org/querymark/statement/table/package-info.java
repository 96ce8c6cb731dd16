/**
 * Grades CREATE and ALTER TABLE. The model answer and the answer each run on a throw-away copy, and the catalogs are
 * compared. Each mismatch comes with trials: statements that one set of tables should take and the other refuse. One
 * that a trial shows is a mistake, and is fixed in the answer's own text.
 */
package org.querymark.statement.table;
