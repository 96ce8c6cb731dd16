/** The pages that import files, and the links that export them. */
package org.querymark.web.files;
