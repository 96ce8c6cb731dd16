package org.querymark.dataset;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DatasetPartsTest {
    private static final String ROOT = "org.querymark.dataset";

    /** A part uses only those before it. The values and the entry points are the two layers of the root folder. */
    private static final List<String> ORDER = List.of(
            "rows",
            "engine",
            "values",
            "constraint",
            "domain",
            "solver",
            "generate",
            "mutant",
            "counterexample",
            "check",
            "entry points");

    private static final Set<String> VALUES = Set.of(
            "EndSpaces", "Evidence", "Finding", "Mistake", "Mutant", "Subject", "TestSet", "UnfillableSchemaException");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(ROOT);

    private static String part(JavaClass type) {
        if (type.getPackageName().equals(ROOT)) {
            String outermost = type.getBaseComponentType()
                    .getName()
                    .substring(ROOT.length() + 1)
                    .split("\\$", 2)[0];
            return VALUES.contains(outermost) ? "values" : "entry points";
        }
        return type.getPackageName().replace(ROOT + ".", "");
    }

    private static DescribedPredicate<JavaClass> in(List<String> parts) {
        return DescribedPredicate.describe("are in " + parts, type -> parts.contains(part(type)));
    }

    @Test
    void everyPartHasItsPlaceInTheOrder() {
        assertThat(CLASSES.stream().map(DatasetPartsTest::part).distinct()).containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that(in(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat(in(ORDER.subList(i, i + 1)))
                    .check(CLASSES);
        }
    }
}
