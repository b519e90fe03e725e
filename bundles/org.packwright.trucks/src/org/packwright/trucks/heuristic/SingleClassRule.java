package org.packwright.trucks.heuristic;

import java.util.List;
import org.packwright.trucks.model.Parcel;

/** A single-class heuristic: it loads parcels whatever their category. */
interface SingleClassRule {
  /** Loads the parcels on a fleet, whose trucks may be part-loaded, and opens more as needed. */
  void load(List<Parcel> parcels, Fleet fleet);
}
