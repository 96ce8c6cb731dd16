/**
 * Makes large databases from copies of a small one: to reach thresholds such as {@code count(*) > 1000}, and to try
 * hundreds of values of a column in one run.
 */
package org.querymark.dataset.enlarge;
