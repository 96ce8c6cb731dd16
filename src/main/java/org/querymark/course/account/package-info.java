/** People's accounts, and the ways in which they prove who they are. */
package org.querymark.course.account;
