/** The other servers of the tests: a learning platform and an OpenID provider, both on loopback. */
package org.querymark.testing.lms;
