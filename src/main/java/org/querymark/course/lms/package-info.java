/** Learning platforms and single sign-on: who is registered, who arrives from there, and the courses that are linked. */
package org.querymark.course.lms;
