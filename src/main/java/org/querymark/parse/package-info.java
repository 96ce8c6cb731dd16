/** From text to the query tree, with names resolved. The only package that sees JSqlParser. */
package org.querymark.parse;
