/** What the staff do with answers: review by cluster, regrades, contests, the record of changes, gradebooks and charts. */
package org.querymark.web.review;
