/**
 * The steps of branch-cut-and-price, each a kind of component.
 *
 * <p>A service starts one worker for each objective stage of a run, and the engine calls a worker
 * from one thread at a time. Objective values and bounds are integers in the stage's measure, for
 * the whole packing, fixed bins included.
 */
@NullMarked
package org.packwright.api.solve;

import org.jspecify.annotations.NullMarked;
