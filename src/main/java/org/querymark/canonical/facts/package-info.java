/**
 * What follows from a schema and a query's own conditions: nullability, keys, functional dependencies, equality classes
 * and possible values. Every answer is one-sided: "yes" holds on all valid databases, and "no" means "not known".
 */
package org.querymark.canonical.facts;
