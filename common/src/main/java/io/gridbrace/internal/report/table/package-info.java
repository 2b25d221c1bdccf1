/** A table's columns, declared once, and the forms that it is printed in. */
@NullMarked
package io.gridbrace.internal.report.table;

import org.jspecify.annotations.NullMarked;
