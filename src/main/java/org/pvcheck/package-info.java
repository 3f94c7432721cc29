/** The Java API: load a rule pack, check a design, render the report. */
@NullMarked
package org.pvcheck;

import org.jspecify.annotations.NullMarked;
