/** Reading and writing files, shared by the front ends: JSON, text, drawings and reports. */
@NullMarked
package org.packwright.io;

import org.jspecify.annotations.NullMarked;
