/** What the fixes of all statements share: their edits, and repairs of text that the database rejects. */
package org.querymark.statement.fix;
