/** The design file's fields, and a design once it has been read. */
@NullMarked
package org.pvcheck.design;

import org.jspecify.annotations.NullMarked;
