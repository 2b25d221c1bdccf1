/** Drawing: templates, charts and the feeder's map. Users' text only ever leaves it escaped. */
@NullMarked
package io.gridbrace.internal.report.draw;

import org.jspecify.annotations.NullMarked;
