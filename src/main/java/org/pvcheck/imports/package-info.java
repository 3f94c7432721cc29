/** Turns PVsyst, weather and spreadsheet files into the fields of a design. */
@NullMarked
package org.pvcheck.imports;

import org.jspecify.annotations.NullMarked;
