/** Values and databases in memory. */
package org.querymark.dataset.rows;
