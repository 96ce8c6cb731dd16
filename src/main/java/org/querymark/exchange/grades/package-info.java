/** Marks as files for spreadsheets, Moodle and Canvas. */
package org.querymark.exchange.grades;
