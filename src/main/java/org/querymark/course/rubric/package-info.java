/** What a class got wrong, what that costs, and moving every mark when the instructor changes it. */
package org.querymark.course.rubric;
