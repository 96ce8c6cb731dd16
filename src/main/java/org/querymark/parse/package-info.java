/**
 * Text to tree, with names resolved. The types here are the way in: {@code Lexer} gives tokens, {@code AnswerText} one
 * query of them, and {@code QueryParser} its tree. The parts below serve them in that order: lex, answer, reader.
 */
package org.querymark.parse;
