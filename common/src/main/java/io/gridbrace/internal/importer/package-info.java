/** Makes a study that runs as it is from a MATPOWER or OpenDSS feeder. */
@NullMarked
package io.gridbrace.internal.importer;

import org.jspecify.annotations.NullMarked;
