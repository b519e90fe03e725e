package org.packwright.plugins.folder;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;

/**
 * One file of the folder with its bundles. A new version starts next to the running one and takes
 * over only if it works, so the last good version stays and its components are never absent.
 */
final class Deployment {
  private final Bundles bundles;
  private final String name;
  private @Nullable Bundle running;
  private @Nullable Bundle candidate;
  private String fault = "";
  private boolean stopped;

  Deployment(Bundles bundles, String name) {
    this.bundles = bundles;
    this.name = name;
  }

  /** Whether the file's present content gave no bundle. */
  boolean isRejected() {
    return candidate == null && !fault.isEmpty();
  }

  /** The bundle that stands for the file's newest content. */
  Optional<Bundle> newest() {
    return Optional.ofNullable(candidate != null ? candidate : running);
  }

  /** Installs a new version, to be started by {@link #settle}. */
  void propose(Supplier<byte[]> jar) {
    dropCandidate();
    try {
      candidate = bundles.install(name, jar.get(), running);
      fault = "";
    } catch (InputException e) {
      fault = e.problem();
    }
  }

  /** Starts what should run. A candidate that lacks another bundle waits for the next call. */
  void settle() {
    if (stopped) {
      return;
    }
    if (running != null && running.getState() != Bundle.ACTIVE && candidate == null) {
      candidate = running;
      running = null;
    }
    Bundle next = candidate;
    if (next == null) {
      return;
    }
    if (next.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME).contains("singleton")) {
      dropRunning();
    }
    try {
      if (!Bundles.isFragment(next)) {
        next.start(Bundle.START_TRANSIENT);
      } else if (!bundles.wiring().resolveBundles(List.of(next))) {
        throw new BundleException("it is a fragment that cannot attach to its host");
      }
      fault = String.join("\n", new Inspection(bundles.context(), next).faults());
    } catch (BundleException e) {
      fault = Unresolved.explain(bundles, next, e);
      return;
    }
    if (fault.isEmpty()) {
      dropRunning();
      running = next;
      candidate = null;
    } else {
      dropCandidate();
    }
  }

  void stop() {
    stopped = true;
    try {
      if (running != null && !Bundles.isFragment(running)) {
        running.stop(Bundle.STOP_TRANSIENT);
      }
    } catch (BundleException e) {
      // The framework has stopped the bundle all the same; only its activator complained.
    }
  }

  void resume() {
    stopped = false;
  }

  void unload() {
    dropCandidate();
    dropRunning();
  }

  private void dropCandidate() {
    if (candidate != null) {
      bundles.uninstall(candidate);
      candidate = null;
    }
  }

  private void dropRunning() {
    if (running != null) {
      bundles.uninstall(running);
      running = null;
    }
  }

  Plugin describe() {
    Optional<Bundle> bundle = Optional.ofNullable(running).or(this::newest);
    String symbolicName = bundle.map(Bundle::getSymbolicName).orElse("");
    String version = bundle.map(known -> known.getVersion().toString()).orElse("");
    if (stopped || running == null) {
      Plugin.State state = stopped ? Plugin.State.STOPPED : Plugin.State.FAILED;
      return new Plugin(name, symbolicName, version, state, List.of(), fault);
    }
    Inspection found = new Inspection(bundles.context(), running);
    return new Plugin(
        name,
        symbolicName,
        version,
        fault.isEmpty() ? Plugin.State.ACTIVE : Plugin.State.OUTDATED,
        found.components(),
        fault.isEmpty()
            ? String.join("\n", found.remarks())
            : fault + "\nThe last good version stays in use.");
  }
}
