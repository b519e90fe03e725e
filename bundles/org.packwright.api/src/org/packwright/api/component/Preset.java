package org.packwright.api.component;

/** A named pipeline, which {@code --pipeline ID} selects. */
public interface Preset extends PackingComponent {
  /** The pipeline; kinds that it leaves open come from the variant's default. */
  Pipeline pipeline();

  @Override
  default Kind kind() {
    return Kind.PRESET;
  }
}
