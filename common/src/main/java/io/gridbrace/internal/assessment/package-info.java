/** Pricing a damage or a plan through all four stages. */
@NullMarked
package io.gridbrace.internal.assessment;

import org.jspecify.annotations.NullMarked;
