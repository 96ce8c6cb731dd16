/**
 * Answers that change rows or define tables. Its parts, each of which uses only those before it: {@code text} divides
 * and takes apart statements, {@code run} runs them on throw-away copies, {@code fix} has what the fixes of both kinds
 * share, {@code change} grades INSERT, UPDATE and DELETE, and {@code table} grades CREATE and ALTER TABLE. This package
 * has the values that they give.
 */
package org.querymark.statement;
