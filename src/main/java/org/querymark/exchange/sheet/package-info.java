/** Tables in CSV and XLSX, as people save them and as spreadsheets open them. */
package org.querymark.exchange.sheet;
