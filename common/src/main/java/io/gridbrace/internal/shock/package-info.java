/** The uncertainty set, and the damage in it that sheds the most in the first hour. */
@NullMarked
package io.gridbrace.internal.shock;

import org.jspecify.annotations.NullMarked;
