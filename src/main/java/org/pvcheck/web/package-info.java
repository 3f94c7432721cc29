/** The HTTP server. It keeps no state between requests. */
@NullMarked
package org.pvcheck.web;

import org.jspecify.annotations.NullMarked;
