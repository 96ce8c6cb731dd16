/** An assignment as a YAML or JSON file with its scripts, in and out. */
package org.querymark.exchange.bundle;
