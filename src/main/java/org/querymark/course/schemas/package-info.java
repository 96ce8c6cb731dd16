/** The databases that a course's questions are asked about. */
package org.querymark.course.schemas;
