/** How the staff look over marks and change them. */
package org.querymark.course.review;
