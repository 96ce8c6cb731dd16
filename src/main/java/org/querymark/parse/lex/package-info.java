/** Helps to divide text into tokens, and walks over them. */
package org.querymark.parse.lex;
