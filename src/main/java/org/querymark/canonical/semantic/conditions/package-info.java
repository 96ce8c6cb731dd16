/** Rules for comparisons, patterns and tests of NULL, and for lists of them. */
package org.querymark.canonical.semantic.conditions;
