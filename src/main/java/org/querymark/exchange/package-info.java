/** The files that people bring and take away. Here is what all kinds share: encodings, zips, limits and notes. */
package org.querymark.exchange;
