package org.querymark.dataset;

import org.jspecify.annotations.Nullable;

/**
 * What the search for a counterexample to one model answer came to.
 *
 * @param evidence null if no difference was found
 * @param brokeLimit whether some run was stopped
 * @param doubt if none was found, from 0 to 1: higher the likelier it is that there is one all the same
 */
public record SearchResult(@Nullable Evidence evidence, boolean brokeLimit, double doubt) {}
