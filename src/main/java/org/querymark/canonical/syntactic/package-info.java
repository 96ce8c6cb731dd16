/** Rules that follow from the language alone, whatever the schema: the paper's Appendix A. One rule a file. */
package org.querymark.canonical.syntactic;
