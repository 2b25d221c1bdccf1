/** One run from its study to its result folder, with checkpoints, on any workers. */
@NullMarked
package io.gridbrace.internal.run;

import org.jspecify.annotations.NullMarked;
