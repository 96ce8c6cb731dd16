/** The search for the cheapest changes that make a text valid, and the trace back to the submitted text. */
package org.querymark.repair.search;
