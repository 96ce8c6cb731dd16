/** General helpers that know nothing of SQL. Depends on no other package. */
package org.querymark.support;
