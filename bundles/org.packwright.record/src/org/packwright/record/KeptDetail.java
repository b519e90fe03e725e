package org.packwright.record;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.NodeDetail;

/** A master LP that is kept for as long as the memory budget allows. */
public final class KeptDetail {
  /** For a node that never had a master LP. */
  public static final KeptDetail NONE = new KeptDetail(null);

  /** For a master LP that was not kept. */
  public static final KeptDetail DROPPED = new KeptDetail(null);

  private volatile @Nullable NodeDetail detail;

  KeptDetail(@Nullable NodeDetail detail) {
    this.detail = detail;
  }

  /** The master LP, if it is still there. */
  public Optional<NodeDetail> get() {
    return Optional.ofNullable(detail);
  }

  /** Whether there was a master LP, which is gone. */
  public boolean dropped() {
    return detail == null && this != NONE;
  }

  /** About how much memory it takes. */
  public long bytes() {
    return get().map(DetailBudget::bytesOf).orElse(0L);
  }

  void drop() {
    detail = null;
  }
}
