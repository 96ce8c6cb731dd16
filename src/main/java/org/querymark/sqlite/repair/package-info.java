/** Repairs that write the SQL of other systems in SQLite. */
package org.querymark.sqlite.repair;
