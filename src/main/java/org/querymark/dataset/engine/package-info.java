/** An SQL engine that runs query trees on databases in memory, thousands of times a second. It says where it cannot
 * be sure of doing what PostgreSQL does. */
package org.querymark.dataset.engine;
