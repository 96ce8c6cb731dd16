/** Answers that were collected elsewhere: tables, Moodle's export, and one SQL file for each student. */
package org.querymark.exchange.answers;
