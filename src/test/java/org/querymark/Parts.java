package org.querymark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;

/**
 * The parts of a package: its folders, and the two layers of its root folder.
 *
 * @param values the classes of the root folder that form the part "values"; the others are the part "entry points"
 */
public record Parts(String root, Set<String> values) {
    /** Asserts that these are all the parts, and that each uses only those before it. */
    public void assertOrder(List<String> order) {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages(root);
        assertThat(classes.stream().map(this::part).distinct()).containsExactlyInAnyOrderElementsOf(order);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that(in(order.subList(0, i)))
                    .should()
                    .dependOnClassesThat(in(order.subList(i, i + 1)))
                    .check(classes);
        }
    }

    private String part(JavaClass type) {
        if (type.getPackageName().equals(root)) {
            String outermost = type.getBaseComponentType()
                    .getName()
                    .substring(root.length() + 1)
                    .split("\\$", 2)[0];
            return values.contains(outermost) ? "values" : "entry points";
        }
        return type.getPackageName().replace(root + ".", "");
    }

    private DescribedPredicate<JavaClass> in(List<String> parts) {
        return DescribedPredicate.describe("are in " + parts, type -> parts.contains(part(type)));
    }
}
