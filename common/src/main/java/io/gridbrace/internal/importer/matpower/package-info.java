/** Reads MATPOWER case files by working out their arithmetic; nothing in them is ever run. */
@NullMarked
package io.gridbrace.internal.importer.matpower;

import org.jspecify.annotations.NullMarked;
