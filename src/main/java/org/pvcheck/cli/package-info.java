/** The command line. */
@NullMarked
package org.pvcheck.cli;

import org.jspecify.annotations.NullMarked;
