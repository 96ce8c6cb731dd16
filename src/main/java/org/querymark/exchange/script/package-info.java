/** Instructors' SQL scripts and dumps, made into plain statements for the sandbox. */
package org.querymark.exchange.script;
