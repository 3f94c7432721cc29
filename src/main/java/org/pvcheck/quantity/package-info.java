/** Numbers with units, words, and the unknown: what formulas compute with. */
@NullMarked
package org.pvcheck.quantity;

import org.jspecify.annotations.NullMarked;
