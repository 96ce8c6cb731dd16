/** Tables in CSV, XLSX, HTML and JSON, as people save them and as spreadsheets open them. */
package org.querymark.exchange.sheet;
