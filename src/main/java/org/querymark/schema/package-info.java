/** Tables, types, keys, constraints and views, as plain values. Depends on nothing. */
package org.querymark.schema;
