/** A right answer to edit towards, and its parts in the student's names and spelling. */
package org.querymark.edit.goal;
