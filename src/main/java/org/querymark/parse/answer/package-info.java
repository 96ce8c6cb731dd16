/** Makes one query of what a student hands in: its statements, the views that it creates, and its limits. */
package org.querymark.parse.answer;
