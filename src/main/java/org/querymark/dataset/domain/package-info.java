/** The values that each column may take: from the queries' constants, the sample data and the column's type. */
package org.querymark.dataset.domain;
