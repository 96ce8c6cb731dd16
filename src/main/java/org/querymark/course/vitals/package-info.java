/** What an operator's monitoring may know: counts and times, and nothing of any person or course. */
package org.querymark.course.vitals;
