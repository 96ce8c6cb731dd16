/** Assignments as their staff see them: terms, states and extensions. */
package org.querymark.course.assignment;
