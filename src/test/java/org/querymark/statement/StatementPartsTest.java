package org.querymark.statement;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatementPartsTest {
    /** Lowest first. */
    private static final List<String> ORDER = List.of("text", "run", "fix", "change", "table");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.querymark.statement");

    private static String[] packages(List<String> parts) {
        return parts.stream().map(part -> "org.querymark.statement." + part).toArray(String[]::new);
    }

    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
                    .check(CLASSES);
        }
    }
}
