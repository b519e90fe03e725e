/**
 * The conformance suite for LP and MIP back ends. It trusts no second solver: certificates and
 * enumeration decide.
 */
@NullMarked
package org.packwright.testkit.backend;

import org.jspecify.annotations.NullMarked;
