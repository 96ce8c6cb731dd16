/** What people take for granted of a database, though its schema does not say so; and how to make one honour it. */
package org.querymark.edge.premise;
