/** Plain Java for talking to the servers that vouch for people: bounded requests, and the check of an ID token. */
package org.querymark.course.remote;
