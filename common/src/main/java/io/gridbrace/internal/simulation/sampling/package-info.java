/** The one sampler: each year's wind, and the poles and spans that it breaks. */
@NullMarked
package io.gridbrace.internal.simulation.sampling;

import org.jspecify.annotations.NullMarked;
