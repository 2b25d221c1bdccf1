/**
 * What every command over many feeders shares: its file, its runs on Spark, and its output folder.
 */
@NullMarked
package io.gridbrace.internal.region;

import org.jspecify.annotations.NullMarked;
