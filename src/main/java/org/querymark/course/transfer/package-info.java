/** Files into and out of a course: rosters, answers, bundles and grades. Each import has a preview. */
package org.querymark.course.transfer;
