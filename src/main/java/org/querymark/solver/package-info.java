/** Z3, for formulas in SMT-LIB text. Its native library may not load, so everything that asks it must also do without. */
package org.querymark.solver;
