/** The HTML report of a class, and a feedback page for each student. */
package org.querymark.exchange.report;
