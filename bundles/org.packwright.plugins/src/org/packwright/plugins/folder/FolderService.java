package org.packwright.plugins.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.PluginFolder;
import org.packwright.plugins.folder.PluginFiles.Stamp;

/** The plug-ins folder. It is immediate, so that plug-ins stay when nobody holds the service. */
@Component(immediate = true)
public final class FolderService implements PluginFolder {
  // Polling works alike on every system and on network drives, which watch services do not.
  private static final long POLL_MILLISECONDS = 200;

  private final BundleContext context;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile List<Plugin> plugins = List.of();
  private volatile @Nullable PluginFiles files;
  private volatile boolean closed;
  private final AtomicBoolean watching = new AtomicBoolean();
  private @Nullable Deployments deployments;

  /** Loads nothing yet. */
  @Activate
  public FolderService(BundleContext context) {
    this.context = context;
  }

  @Deactivate
  void close() {
    closed = true;
  }

  @Override
  public List<Plugin> open(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "the plug-ins folder "
              + folder
              + (Files.exists(folder) ? " is a file, not a folder" : " does not exist"));
    }
    return switchTo(folder.toAbsolutePath().normalize());
  }

  @Override
  public List<Plugin> openDefault() {
    return switchTo(UserFolders.plugins(context));
  }

  private List<Plugin> switchTo(Path folder) {
    PluginFiles opened = new PluginFiles(folder);
    synchronized (this) {
      Map<String, Stamp> stamps = opened.stamps();
      files = opened;
      if (deployments == null && stamps.isEmpty()) {
        return plugins;
      }
      deployments = null;
    }
    return refresh();
  }

  @Override
  public Path folder() {
    return files().folder();
  }

  private PluginFiles files() {
    PluginFiles opened = files;
    return opened != null ? opened : new PluginFiles(UserFolders.plugins(context));
  }

  @Override
  public void watch() {
    if (!watching.getAndSet(true)) {
      Thread.ofPlatform().daemon().name("plug-ins folder").start(this::poll);
    }
  }

  /** Waits until two looks agree, so that a file is not taken while it is being written. */
  private void poll() {
    Map<String, Stamp> before = Map.of();
    while (!closed) {
      try {
        Thread.sleep(POLL_MILLISECONDS);
        Map<String, Stamp> now = files().stamps();
        if (files != null && !closed && now.equals(before) && !isInStepWith(now)) {
          refresh();
        }
        before = now;
      } catch (InputException | IllegalStateException e) {
        // An unreadable folder or a stopping framework: what is loaded stays, and we look again.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private synchronized boolean isInStepWith(Map<String, Stamp> stamps) {
    return deployments == null ? stamps.isEmpty() : deployments.isInStepWith(stamps);
  }

  @Override
  public List<Plugin> refresh() {
    return change(_ -> {});
  }

  @Override
  public List<Plugin> plugins() {
    return plugins;
  }

  @Override
  public List<Plugin> builtIn() {
    return Stream.of(context.getBundles())
        .filter(bundle ->
            !Bundles.isPlugin(bundle)
                && String.valueOf(bundle.getSymbolicName()).startsWith("org.packwright."))
        .map(bundle ->
            new Plugin(
                bundle.getSymbolicName(),
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                bundle.getState() == Bundle.INSTALLED ? Plugin.State.FAILED : Plugin.State.ACTIVE,
                new Inspection(context, bundle).components(),
                ""))
        .sorted(Comparator.comparing(Plugin::name))
        .toList();
  }

  @Override
  public Plugin install(Path file) {
    return change(_ -> files().add(file)).stream()
        .filter(plugin -> plugin.name().equalsIgnoreCase(file.getFileName().toString()))
        .min(Comparator.comparing(plugin -> !file.endsWith(plugin.name())))
        .orElseThrow(() -> new InputException(file.getFileName() + " vanished from " + folder()));
  }

  @Override
  public void stop(String name) {
    change(all -> all.get(name).stop());
  }

  @Override
  public void start(String name) {
    change(all -> all.get(name).resume());
  }

  @Override
  public void remove(String name) {
    change(all -> {
      all.get(name);
      files().putAside(name);
    });
  }

  @Override
  public synchronized void pack(List<Path> sources, Path jar) {
    deployments().builder().pack(sources, jar);
  }

  @Override
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private Deployments deployments() {
    if (deployments == null) {
      Bundles bundles = new Bundles(context);
      bundles.uninstallLeftovers();
      PluginFiles opened = files();
      files = opened;
      deployments = new Deployments(bundles, opened);
    }
    return deployments;
  }

  /** Acts, follows the files, and tells the listeners outside the lock. */
  private List<Plugin> change(Consumer<Deployments> action) {
    List<Plugin> now;
    synchronized (this) {
      Deployments all = deployments();
      action.accept(all);
      all.follow(files().stamps());
      now = all.describe();
      plugins = now;
    }
    listeners.forEach(Runnable::run);
    return now;
  }
}
