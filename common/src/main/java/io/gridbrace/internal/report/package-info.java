/** Result files, the printed summary and the report page. */
@NullMarked
package io.gridbrace.internal.report;

import org.jspecify.annotations.NullMarked;
