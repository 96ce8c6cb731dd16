/**
 * The ways in from learning platforms and the OpenID provider, and the pages that manage them. What a platform may show
 * in a frame is a {@code PlainPage}, which needs no session.
 */
package org.querymark.web.lms;
