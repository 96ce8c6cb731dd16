/** Grades stored submissions, as durable jobs that any node may take. */
package org.querymark.course.marking;
