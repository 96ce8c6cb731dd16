/** A whole course as one zip, out and in again. */
package org.querymark.course.archive;
