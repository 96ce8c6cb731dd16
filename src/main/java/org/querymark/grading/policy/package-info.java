/** What mistakes cost: the instructor's rubric, and the two marking policies. All of it is arithmetic on edits. */
package org.querymark.grading.policy;
