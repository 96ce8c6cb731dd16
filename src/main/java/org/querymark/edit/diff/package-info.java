/** Lays a draft beside a goal, clause by clause, and lists the differences: the paper's guided edits. */
package org.querymark.edit.diff;
