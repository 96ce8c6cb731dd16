/** The pages, by feature, and what they share. A page's bean only carries values to and from the course's EJBs. */
package org.querymark.web;
