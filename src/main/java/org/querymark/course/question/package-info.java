/** Questions with their model answers and datasets, and what is done with an assignment's questions as a whole. */
package org.querymark.course.question;
