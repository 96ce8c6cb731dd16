/** Marks in tables and in figures, for the staff. */
package org.querymark.course.gradebook;
