/** Linear and mixed-integer models, and the solvers behind one interface. */
@NullMarked
package io.gridbrace.internal.solver;

import org.jspecify.annotations.NullMarked;
