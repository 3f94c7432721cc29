/** What a designer starts from: commented designs, and the JSON Schema for editors. */
@NullMarked
package org.pvcheck.starter;

import org.jspecify.annotations.NullMarked;
