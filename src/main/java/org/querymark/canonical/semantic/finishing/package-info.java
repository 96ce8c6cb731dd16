/** Rules that run once all others are done, since those would undo them. */
package org.querymark.canonical.semantic.finishing;
