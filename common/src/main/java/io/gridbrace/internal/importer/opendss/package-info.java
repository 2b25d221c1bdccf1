/** Reads OpenDSS scripts as a balanced single-phase equivalent of their primary network. */
@NullMarked
package io.gridbrace.internal.importer.opendss;

import org.jspecify.annotations.NullMarked;
