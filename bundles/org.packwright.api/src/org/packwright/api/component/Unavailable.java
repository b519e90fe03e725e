package org.packwright.api.component;

/**
 * Registered as a service in place of a component that cannot work on this machine, to say why.
 *
 * @param reason what is missing and, where possible, how to provide it
 */
public record Unavailable(Kind kind, Descriptor descriptor, String reason) {}
