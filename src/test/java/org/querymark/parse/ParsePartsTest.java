package org.querymark.parse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParsePartsTest {
    /** Each part with the public types that belong to it, lowest first. */
    private static final List<String> ORDER = List.of(
            "Problem|UnreadableQueryException|Token|Lexer|lex\\.\\w+",
            "ParsedQuery|Syntax|Syntaxes",
            "AnswerText|answer\\.\\w+",
            "reader\\.\\w+",
            "QueryParser");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("package-info"))
            .importPackages("org.querymark.parse");

    private static String names(List<String> parts) {
        return "org\\.querymark\\.parse\\.(" + String.join("|", parts) + ")(\\$.*)?";
    }

    @Test
    void everyClassBelongsToAPart() {
        noClasses().should().haveNameNotMatching(names(ORDER)).check(CLASSES);
    }

    @Test
    void aPartUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .haveNameMatching(names(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(names(ORDER.subList(i, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheReadersSeeJSqlParser() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..parse.reader")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.sf.jsqlparser..")
                .check(CLASSES);
    }
}
