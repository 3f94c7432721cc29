/** Small tools that every stage uses. */
@NullMarked
package org.pvcheck.support;

import org.jspecify.annotations.NullMarked;
