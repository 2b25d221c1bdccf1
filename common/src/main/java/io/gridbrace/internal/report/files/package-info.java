/** The JSON, CSV, GeoJSON and workbook files of a result. */
@NullMarked
package io.gridbrace.internal.report.files;

import org.jspecify.annotations.NullMarked;
