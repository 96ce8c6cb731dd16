/** What happens to every request before and after a page sees it: who is asking, from where, and what if it fails. */
package org.querymark.web.access;
