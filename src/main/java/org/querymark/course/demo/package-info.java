/** The course that a server started with {@code --demo} is given. */
package org.querymark.course.demo;
