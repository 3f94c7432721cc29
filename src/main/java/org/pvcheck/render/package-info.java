/** Reports in each output format. */
@NullMarked
package org.pvcheck.render;

import org.jspecify.annotations.NullMarked;
