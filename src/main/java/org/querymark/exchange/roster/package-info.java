/** Class lists from an LMS or a spreadsheet. */
package org.querymark.exchange.roster;
