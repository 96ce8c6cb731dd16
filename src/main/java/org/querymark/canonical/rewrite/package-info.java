/** What a rule is, what it may know of its surroundings, and the bounded fixpoint that applies rules. */
package org.querymark.canonical.rewrite;
