/** Courses, who is in them in which role, and the rights that follow. */
package org.querymark.course.roster;
