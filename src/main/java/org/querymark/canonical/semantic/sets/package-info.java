/** Rules for UNION, INTERSECT and EXCEPT. */
package org.querymark.canonical.semantic.sets;
