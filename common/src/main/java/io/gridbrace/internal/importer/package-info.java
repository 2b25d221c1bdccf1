/** Makes a study that runs as it is from a MATPOWER, OpenDSS, CYME or WindMil feeder. */
@NullMarked
package io.gridbrace.internal.importer;

import org.jspecify.annotations.NullMarked;
