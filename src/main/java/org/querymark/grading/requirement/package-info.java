/** What a question asks for besides its rows: names of columns, and constructs to use or to avoid. */
package org.querymark.grading.requirement;
