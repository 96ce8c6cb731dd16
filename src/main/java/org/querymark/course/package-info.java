/**
 * The records of courses and all that people may do with them, in one subpackage a feature. Each public method of a
 * stateless bean is an operation that checks its caller's rights, unless the bean is marked {@code Internal}.
 */
package org.querymark.course;
