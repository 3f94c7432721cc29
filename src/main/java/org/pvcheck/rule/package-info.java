/** What the {@code then} part of a rule calls: {@code calculate.on(…)} and {@code check.on(…)}. */
@NullMarked
package org.pvcheck.rule;

import org.jspecify.annotations.NullMarked;
