/** Puts edits back into the student's own text, and into hints. */
package org.querymark.edit.text;
