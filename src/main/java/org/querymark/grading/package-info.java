/** The way of one answer, from its text to a verdict, marks, evidence and hints. */
package org.querymark.grading;
