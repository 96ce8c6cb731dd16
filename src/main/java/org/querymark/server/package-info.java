/** Runs the whole product on one machine: the two PostgreSQL servers, and WildFly with the application. */
package org.querymark.server;
