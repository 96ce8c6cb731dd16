/** Makes a model answer's mutants, and chooses a few databases that kill them. */
package org.querymark.dataset.mutant;
