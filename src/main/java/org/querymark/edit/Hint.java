package org.querymark.edit;

/**
 * An edit in words, at three levels. SQL stands between backquotes. Only {@code how} may quote the model answer.
 *
 * @param where the place to look at
 * @param what the kind of mistake there
 * @param how the edit itself
 */
public record Hint(String where, String what, String how) {}
