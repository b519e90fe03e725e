package org.packwright.backend.natives;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** One of the solver libraries in this platform's fragment. Once loaded, it stays loaded. */
public final class NativeLibrary {
  private final String name;
  private @Nullable SymbolLookup symbols;

  /** Names a library by its key in the fragment's {@code libraries.properties}. */
  public NativeLibrary(String name) {
    this.name = name;
  }

  /**
   * Loads the library, unless it is loaded.
   *
   * @throws UnavailableException if that fails
   */
  public synchronized SymbolLookup load() {
    if (symbols == null) {
      symbols = unpackAndOpen();
    }
    return symbols;
  }

  /** A function of the library, which is looked up on its first call. */
  public NativeFunction function(String symbol) {
    return new NativeFunction(this, symbol);
  }

  private SymbolLookup unpackAndOpen() {
    Properties contents = contents();
    String files = contents.getProperty(name);
    if (files == null) {
      throw new UnavailableException("its library is not built for " + platform());
    }
    try {
      NativeOutput.sendToStandardError();
      // The HiGHS binary would look for these in the working directory first.
      for (String system : contents.getProperty("system", "").split(" ")) {
        if (!system.isEmpty()) {
          SymbolLookup.libraryLookup(system, Arena.global());
        }
      }
      try {
        return open(LibraryFolder.cache(contents.getProperty("build")), files);
      } catch (IOException | IllegalArgumentException unusableCache) {
        LibraryFolder temporary = LibraryFolder.temporary();
        try {
          return open(temporary, files);
        } finally {
          // Now, because the command line ends without running shutdown hooks.
          temporary.remove();
        }
      }
    } catch (IOException e) {
      throw new UnavailableException(
          "its library cannot be unpacked ("
              + e
              + "); name a writable folder with -Dpackwright.cache");
    } catch (IllegalArgumentException | IllegalCallerException e) {
      throw new UnavailableException(
          "its library does not load ("
              + e.getMessage()
              + "); it needs "
              + contents.getProperty("needs"));
    }
  }

  /** Opens the files in order, so that each finds those it depends on already loaded. */
  private static SymbolLookup open(LibraryFolder folder, String files) throws IOException {
    List<SymbolLookup> opened = new ArrayList<>();
    for (String file : files.split(" ")) {
      Path path = folder.unpack(file, NativeLibrary.class.getResource("/lib/" + file));
      opened.add(SymbolLookup.libraryLookup(path, Arena.global()));
    }
    return opened.getLast();
  }

  private static Properties contents() {
    Properties contents = new Properties();
    try (InputStream in = NativeLibrary.class.getResourceAsStream("/libraries.properties")) {
      if (in != null) {
        contents.load(in);
      }
    } catch (IOException e) {
      throw new UnavailableException("the fragment with its library is damaged: " + e.getMessage());
    }
    return contents;
  }

  private static String platform() {
    return System.getProperty("os.name") + " on " + System.getProperty("os.arch");
  }
}
