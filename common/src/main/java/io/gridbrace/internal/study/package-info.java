/** A study's inputs and settings, and the risk that a plan leaves on each line. */
@NullMarked
package io.gridbrace.internal.study;

import org.jspecify.annotations.NullMarked;
