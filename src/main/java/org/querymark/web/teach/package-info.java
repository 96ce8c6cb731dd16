/** The pages on which instructors set up a course: its people, schemas, assignments and questions. */
package org.querymark.web.teach;
