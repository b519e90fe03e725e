/** The JSON-shaped data that users store: instances, and the objects they are made of. */
@NullMarked
package org.packwright.api.data;

import org.jspecify.annotations.NullMarked;
