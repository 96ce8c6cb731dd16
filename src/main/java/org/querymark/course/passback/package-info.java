/** Sends marks to the gradebooks of learning platforms, by jobs that outlive outages and restarts. */
package org.querymark.course.passback;
