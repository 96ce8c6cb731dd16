/** Logging in, the first administrator, passwords, API tokens and the administration of accounts. */
package org.querymark.web.account;
