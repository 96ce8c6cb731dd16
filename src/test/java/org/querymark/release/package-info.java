/** Holds the product to what release 0.1.0 promised: its Java types, and the files that it wrote. */
package org.querymark.release;
