package org.querymark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** A package imports only from those before it. */
    private static final List<String> ORDER = List.of(
            "support",
            "solver",
            "mistake",
            "schema",
            "query",
            "parse",
            "canonical",
            "proof",
            "edit",
            "sandbox",
            "repair",
            "sqlite",
            "dataset",
            "edge",
            "statement",
            "grading",
            "exchange",
            "bench",
            "course",
            "server",
            "web",
            "api",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.querymark");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.querymark." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    }

    @Test
    void aPackageImportsOnlyFromThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(CLASSES);
        }
    }

    @Test
    void theEngineIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("course"))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "net.sf.jsqlparser.., org.querymark.parse..",
        "org.sqlite.., org.querymark.sqlite.worker..",
        "com.microsoft.z3.., org.querymark.solver.."
    })
    void onePackageSeesTheLibrary(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
