/** The processes in which SQLite's native code runs, and the messages that they exchange with Querymark. */
package org.querymark.sqlite.worker;
