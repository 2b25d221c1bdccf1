/** Searching for the best plan, and setting it beside the alternatives. */
@NullMarked
package io.gridbrace.internal.search;

import org.jspecify.annotations.NullMarked;
