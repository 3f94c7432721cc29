/** The result of checking one design in one jurisdiction. */
@NullMarked
package org.pvcheck.report;

import org.jspecify.annotations.NullMarked;
