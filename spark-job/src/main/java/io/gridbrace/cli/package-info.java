/** The command line. */
@NullMarked
package io.gridbrace.cli;

import org.jspecify.annotations.NullMarked;
