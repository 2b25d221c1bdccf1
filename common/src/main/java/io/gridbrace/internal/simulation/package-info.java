/** What a plan saves over simulated years of storms. */
@NullMarked
package io.gridbrace.internal.simulation;

import org.jspecify.annotations.NullMarked;
