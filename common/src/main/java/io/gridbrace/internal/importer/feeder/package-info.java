/** A feeder on its way from another program's format to a study, and the steps that fit it. */
@NullMarked
package io.gridbrace.internal.importer.feeder;

import org.jspecify.annotations.NullMarked;
