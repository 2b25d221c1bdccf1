/** The sentences and tables of a result, which its summary, its page and its files share. */
@NullMarked
package io.gridbrace.internal.report.text;

import org.jspecify.annotations.NullMarked;
