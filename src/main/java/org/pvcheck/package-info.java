/**
 * The Java API: load a pack with {@link org.pvcheck.PvCheck}, check a design, and render the report
 * with {@link org.pvcheck.render.Format}. Of the other packages, only the members that
 * docs/java-api.md lists are public.
 */
@NullMarked
package org.pvcheck;

import org.jspecify.annotations.NullMarked;
