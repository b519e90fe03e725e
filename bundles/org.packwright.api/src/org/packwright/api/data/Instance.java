package org.packwright.api.data;

/**
 * A problem instance in its JSON form, whatever file layout it came from. Only its variant knows
 * what the fields mean.
 *
 * @param name what results call it, usually the file's name
 * @param data the JSON form; its {@code problem} key is the variant's id
 */
public record Instance(String name, Fields data) {
  /** The value of the optional {@code format} key. */
  public static final String FORMAT = "packwright-instance/1";

  /** The id of the variant that solves this instance. */
  public String variant() {
    return data.text("problem", "bin-packing");
  }
}
