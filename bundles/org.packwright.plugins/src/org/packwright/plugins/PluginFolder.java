package org.packwright.plugins;

import java.nio.file.Path;
import java.util.List;
import org.packwright.api.data.InputException;

/**
 * Keeps the framework in step with one folder of bundles ({@code .jar}) and one-file plug-ins
 * ({@code .java}). An OSGi service, safe for any thread. Nothing is loaded until a folder is
 * opened. Methods that change something may compile, and so take seconds; the others never wait.
 */
public interface PluginFolder {
  /**
   * Loads the plug-ins of a folder in place of those of the previous one. A faulty plug-in does not
   * throw: see {@link Plugin#explanation}.
   *
   * @throws InputException if there is no such folder
   */
  List<Plugin> open(Path folder);

  /** Opens the user's own folder, which need not exist yet. */
  List<Plugin> openDefault();

  /** The open folder or, before any is opened, the user's own. */
  Path folder();

  /** From now on, takes up added, changed and deleted files within a second. */
  void watch();

  /** Takes up added, changed and deleted files now. */
  List<Plugin> refresh();

  /** The folder's plug-ins, by name. */
  List<Plugin> plugins();

  /** Packwright's own bundles, by name. They cannot be stopped or removed. */
  List<Plugin> builtIn();

  /**
   * Copies a file into the folder and loads it. A file of the same name moves to the subfolder
   * {@code removed}.
   *
   * @throws InputException if it is no {@code .jar} or {@code .java} file or cannot be copied
   */
  Plugin install(Path file);

  /**
   * Withdraws a plug-in's components until it is started or the folder is opened again.
   *
   * @throws InputException if the folder has no plug-in of this {@link Plugin#name}
   */
  void stop(String name);

  /** Undoes {@link #stop}. */
  void start(String name);

  /** Unloads a plug-in and moves its file to the subfolder {@code removed}; see {@link #stop}. */
  void remove(String name);

  /**
   * Compiles source files, and all those in folders, into one bundle that is named after its file.
   *
   * @throws InputException with the compiler's errors
   */
  void pack(List<Path> sources, Path jar);

  /**
   * Calls the listener, on any thread, whenever {@link #plugins} may have changed, until the
   * returned action is run.
   */
  Runnable onChange(Runnable listener);
}
