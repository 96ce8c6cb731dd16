/** Turns the engine's and the course's values into what pages show. Everything that people typed is escaped here. */
package org.querymark.web.show;
