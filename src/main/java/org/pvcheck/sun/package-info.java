/** Where the sun stands on a clear day, and how much of its light meets a tilted plane. */
@NullMarked
package org.pvcheck.sun;

import org.jspecify.annotations.NullMarked;
