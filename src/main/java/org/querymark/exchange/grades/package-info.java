/** Marks as files for spreadsheets, and for the gradebooks of Moodle, Canvas, Blackboard and Brightspace. */
package org.querymark.exchange.grades;
