/** Finds the least that a wrong answer takes for granted of the data, if it is right on all databases that honour it. */
package org.querymark.edge;
