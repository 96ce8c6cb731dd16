/** What students see: their courses, an assignment's questions, and the workbench. */
package org.querymark.web.study;
