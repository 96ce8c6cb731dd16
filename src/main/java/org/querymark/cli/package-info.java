/** The command line. */
package org.querymark.cli;
