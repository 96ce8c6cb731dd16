/** The messages and services of LTI 1.3, from the tool's side. Plain Java: it stores nothing and decides no rights. */
package org.querymark.course.lti;
