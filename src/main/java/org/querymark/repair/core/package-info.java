/** What a rule is given (the place of an error) and what it gives back (changes), and the error in plain words. */
package org.querymark.repair.core;
