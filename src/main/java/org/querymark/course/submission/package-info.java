/** What students have handed in, the marks that it earns, and the record of how those marks came about. */
package org.querymark.course.submission;
