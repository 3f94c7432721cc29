/** Verifies stored reports and compares revisions of a design. */
@NullMarked
package org.pvcheck.review;

import org.jspecify.annotations.NullMarked;
