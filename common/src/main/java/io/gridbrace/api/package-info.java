/**
 * The public Java API. Programs written against this package keep working in later releases;
 * anything under {@code io.gridbrace.internal} may change in any of them.
 */
@NullMarked
package io.gridbrace.api;

import org.jspecify.annotations.NullMarked;
