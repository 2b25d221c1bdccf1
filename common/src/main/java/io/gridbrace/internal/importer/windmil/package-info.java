/** Reads the text export of Milsoft's WindMil: its .std of elements and its .seq of equipment. */
@NullMarked
package io.gridbrace.internal.importer.windmil;

import org.jspecify.annotations.NullMarked;
