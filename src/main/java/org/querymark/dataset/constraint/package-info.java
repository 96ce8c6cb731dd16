/** Tests rows against a schema's keys, foreign keys and checks, in memory or on PostgreSQL. */
package org.querymark.dataset.constraint;
