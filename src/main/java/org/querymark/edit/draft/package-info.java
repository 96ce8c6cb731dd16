/** The answer with some edits made, in the shape in which it was typed, and the ways to read and change its tree. */
package org.querymark.edit.draft;
