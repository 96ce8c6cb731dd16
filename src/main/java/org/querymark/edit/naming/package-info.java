/** Names the mistake that each edit fixes, and finds the edits that serve one idea. */
package org.querymark.edit.naming;
