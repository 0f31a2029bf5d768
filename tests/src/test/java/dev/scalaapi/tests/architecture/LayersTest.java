package dev.scalaapi.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.scalaapi.tests.harness.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A package uses only those below it. docs/internals.md gives the same order. */
class LayersTest {
    private static final String PROCESSOR = "dev.scalaapi.processor";
    private static final String RUNTIME = "dev.scalaapi.runtime";
    private static final String INTERNAL = RUNTIME + ".internal";
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importPaths("../processor/target/classes", "../runtime/target/classes");

    @Test
    void theProcessorReadsTopDown() {
        checkLayers(
                PROCESSOR,
                "entry",
                "pipeline rebuild",
                "generators outputs",
                "render",
                "names select examples",
                "read",
                "xml",
                "locate write",
                "model report settings");
    }

    @Test
    void readingAndWritingKnowNothingOfEachOther() {
        checkApart(PROCESSOR + ".read..", PROCESSOR + ".write..");
        checkApart(PROCESSOR + ".read..", PROCESSOR + ".names..");
    }

    @Test
    void onlyTheEntryKnowsTheCompiler() {
        noClasses()
                .that()
                .resideOutsideOfPackage(PROCESSOR + ".entry..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.annotation.processing..", "javax.tools..", "com.sun..")
                .check(CLASSES);
    }

    @Test
    void theRuntimeReadsTopDown() {
        checkLayers(INTERNAL, "client server contract jackson", "http", "xml", "json", "validation");
        checkApart(INTERNAL + ".client..", INTERNAL + ".server..");
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching(PROCESSOR + ".(**)").should().beFreeOfCycles().check(CLASSES);
        slices().matching(INTERNAL + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** An implementation takes values, descriptions and the user's callbacks. It never calls what calls it. */
    @Test
    void theImplementationDoesNotCallBack() {
        String callers =
                "ApiResponse|Credentials|OAuth2|RetryPolicy|JettyHandlers|ServletFilters|JavaCall|JavaClient|ClientFacade|Facades|DeclaredErrors|Contract|ServerMain|MockTable|ScalaClient|Codecs|\\w+Module";
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "..")
                .should()
                .dependOnClassesThat(nameMatching(RUNTIME + "\\.(client|server|support)\\.(" + callers + ")\\b.*"))
                .check(CLASSES);
    }

    @Test
    void internalsListsEveryPackage() {
        String page = Folders.read(Path.of("../docs/internals.md"));

        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .map(name -> name.replaceFirst("^dev\\.scalaapi\\.(processor\\.|runtime\\.)?", ""))
                .filteredOn(name -> !page.contains("`" + name + "`"))
                .isEmpty();
    }

    /** Each layer names its packages, the topmost first. */
    private static void checkLayers(String root, String... layers) {
        List<String> order = List.of(layers);
        classes()
                .that()
                .resideInAPackage(root + "..")
                .should()
                .resideInAnyPackage(packages(root, order))
                .check(CLASSES);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that(resideInAnyPackage(packages(root, order.subList(i, i + 1))))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(root, order.subList(0, i)))
                    .check(CLASSES);
        }
    }

    private static void checkApart(String one, String other) {
        noClasses()
                .that()
                .resideInAPackage(one)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(other)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(other)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(one)
                .check(CLASSES);
    }

    private static String[] packages(String root, List<String> layers) {
        return layers.stream()
                .flatMap(layer -> Stream.of(layer.split(" ", -1)))
                .map(name -> root + "." + name + "..")
                .toArray(String[]::new);
    }
}
