/** A rule pack as its authors wrote it: rule files, jurisdictions, tables and citations. */
@NullMarked
package org.pvcheck.pack;

import org.jspecify.annotations.NullMarked;
