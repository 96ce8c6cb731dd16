/** The kinds of edit, one class each, listed in {@link org.querymark.edit.rules.EditRules}. */
package org.querymark.edit.rules;
