package org.querymark.course;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class InternalBeansTest {
    @Test
    void pagesAndTheApiUseNoBeanThatSkipsTheRights() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.querymark.course..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Internal.class)
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("test-classes"))
                        .importPackages("org.querymark.course", "org.querymark.web", "org.querymark.api"));
    }
}
