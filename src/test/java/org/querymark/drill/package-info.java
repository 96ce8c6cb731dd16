/**
 * Long tests of the whole product under load and under kills, on loopback, against servers that they start and stop
 * themselves. They are not part of {@code mvn verify}; docs/operators.md has the commands.
 */
package org.querymark.drill;
