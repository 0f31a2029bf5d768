package dev.scalaapi.tests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.Folders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A package uses only those below it. docs/internals.md gives the same order. */
class LayersTest {
    private static final String PROCESSOR = "dev.scalaapi.processor";
    private static final String RUNTIME = "dev.scalaapi.runtime";
    private static final String INTERNAL = RUNTIME + ".internal";
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importPaths("../processor/target/classes", "../runtime/target/classes");

    private static final String OF_MESSAGES =
            "support.Argument support.Encoding support.Format support.Representation support.StreamLayout support.Style";
    private static final String OF_OPERATIONS = OF_MESSAGES + " support.ApiInfo support.BaseUrl support.Operation"
            + " support.OperationTable support.Paging support.Response support.Scheme support.Security"
            + " support.StreamFlag";
    private static final String OF_ENGINES =
            " server.engine.ApiHandler server.engine.Route server.engine.EngineRequest" + " server.engine.EngineReply";

    /**
     * What each part of {@code internal} may use of the public packages, besides the values in {@code runtime} itself. A
     * part that is not listed may use only those.
     */
    private static final Map<String, String> ALLOWED = Map.of(
            "facades",
            "support.Binding",
            "jackson",
            "support.Binding support.ScalaModel",
            "http",
            OF_MESSAGES,
            "contract",
            OF_OPERATIONS,
            "client",
            OF_OPERATIONS + OF_ENGINES + " client.ClientConfig client.ClientRequest client.ClientResponse"
                    + " client.Transport client.TokenProvider client.ClientException client.TransportException"
                    + " client.ResponseException client.ApiException client.InvalidResponseException client.PagingException"
                    + " support.DeclaredFailure",
            "server",
            OF_OPERATIONS + OF_ENGINES + " support.RouteTable support.Call support.Facade support.EmbeddedSpec"
                    + " server.Routes server.RequestContext server.Reply server.ErrorReply server.Access"
                    + " server.Credential server.Authenticator server.BodyCheck server.Middleware server.RequestLog"
                    + " server.Refusal server.ResponseValidation server.ServletHost");

    /** The files of the runtime that may use each other in a circle, each circle in alphabetical order. */
    private static final List<String> CIRCLES = List.of(
            // A released type has a static or default method that needs its implementation.
            "JdkExchange JdkTransport Transport",
            "PreparedReply ProblemJson Reply",
            "ConsoleLog RequestLog",
            "RouteTable Routes",
            "RequestContext TestRequestContext",
            // Released methods of each give the other.
            "Draft ModelBinding",
            "Binding Facade JavaValues JsonCodec MemberTypes Rule",
            // A released type parses and prints itself.
            "JavaTrees JsonValue",
            // A sealed type and its visitor name all cases.
            "EnumShape ObjectShape Shape Shaped UnionShape",
            // A codec takes the read or write that calls it.
            "JsonInput JsonOutput ValueCodec",
            // A tree and its parser.
            "XmlName XmlNode XmlParser");

    @Test
    void theProcessorReadsTopDown() {
        checkLayers(
                PROCESSOR,
                "entry",
                "pipeline rebuild",
                "generators outputs",
                "render",
                "methods",
                "names select examples paging",
                "editions",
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
        checkLayers(
                INTERNAL,
                "client server contract jackson",
                "http",
                "xml facades",
                "json validation",
                "shape",
                "flow text");
        checkApart(INTERNAL + ".client..", INTERNAL + ".server..");
    }

    @Test
    void anEngineUsesOnlyThePublicInterface() {
        for (String engine : List.of(INTERNAL + ".server.jetty", INTERNAL + ".server.servlet")) {
            noClasses()
                    .that()
                    .resideInAPackage(engine)
                    .should()
                    .dependOnClassesThat(
                            resideInAnyPackage(INTERNAL + ".server..").and(not(resideInAnyPackage(engine))))
                    .check(CLASSES);
        }
    }

    /** Class files are searched, since they also name the types that the source only passes on. */
    @ParameterizedTest
    @EnumSource(Stack.class)
    void aStackUsesOnlyPublicApi(Stack stack) {
        assertThat(Folders.files(stack.classes(), ".class"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file)
                        .content(StandardCharsets.ISO_8859_1)
                        .doesNotContain("dev/scalaapi/runtime/internal", "dev/scalaapi/runtime/support"));
    }

    @Test
    void theShapeKnowsNoFormat() {
        checkOnlyUses(
                INTERNAL + ".shape..",
                INTERNAL + ".shape..",
                INTERNAL + ".text..",
                "java..",
                "scala..",
                "org.json4s..",
                "org.jspecify..");
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching(PROCESSOR + ".(**)").should().beFreeOfCycles().check(CLASSES);
        slices().matching(INTERNAL + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** An implementation takes values, descriptions and the user's callbacks. It never calls what calls it. */
    @Test
    void theImplementationUsesOnlyWhatItIsAllowed() {
        assertThat(CLASSES.stream().filter(type -> type.getPackageName().startsWith(INTERNAL + ".")))
                .flatMap(type -> forbiddenUses(type, type.getPackageName()))
                .isEmpty();
    }

    /** Validation of responses tells the server's own refusals from a handler's by how they were made. */
    @Test
    void theServerRefusesThroughItsOwnMethods() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".server..")
                .and()
                .resideOutsideOfPackage(INTERNAL + ".server.mock")
                .should()
                .callMethod(ErrorReply.class, "problem", int.class, String.class)
                .orShould()
                .callMethod(Reply.class, "problem", int.class, String.class)
                .because("Refusals.of and ProblemJson.of make the server's own")
                .check(CLASSES);
    }

    @Test
    void aCallBackIsFound() {
        JavaClass callsBack = new ClassFileImporter().importClass(CallsBack.class);

        assertThat(forbiddenUses(callsBack, INTERNAL + ".server.launch"))
                .containsExactly("LayersTest uses server.ApiServer");
        assertThat(forbiddenUses(callsBack, INTERNAL + ".json"))
                .containsExactly("LayersTest uses server.ApiServer", "LayersTest uses server.RequestLog");
    }

    static final class CallsBack {
        ApiServer start() {
            return ApiServer.builder().requestLog(RequestLog.none()).start();
        }
    }

    /** {@code ThroughCodec} is left out. It tells Jackson, by an annotation on released types, which classes to load. */
    @Test
    void theRuntimeHasOnlyTheKnownCircles() {
        Stream<JavaClass> runtime = CLASSES.stream()
                .filter(type -> type.getName().startsWith(RUNTIME + ".")
                        && !type.getSimpleName().equals("ThroughCodec"));

        assertThat(ClassGraph.of(runtime).circles()).containsExactlyInAnyOrderElementsOf(CIRCLES);
    }

    @Test
    void internalsListsEveryPackage() {
        String page = Folders.read(Path.of("../docs/internals.md"));

        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .map(name -> name.replaceFirst("^dev\\.scalaapi\\.(processor\\.|runtime\\.)?", ""))
                .filteredOn(name -> !page.contains("`" + name + "`"))
                .isEmpty();
    }

    /** The public classes that the type uses, and that a class of this package may not. */
    private static List<String> forbiddenUses(JavaClass type, String packageName) {
        String part = packageName.substring(INTERNAL.length() + 1).split("\\.", -1)[0];
        List<String> allowed = List.of(ALLOWED.getOrDefault(part, "").split(" ", -1));
        return ClassGraph.usesOf(type)
                .filter(name -> name.startsWith(RUNTIME + ".") && !name.startsWith(INTERNAL + "."))
                .map(name -> name.substring(RUNTIME.length() + 1))
                .filter(name -> name.contains(".") && !allowed.contains(name))
                .map(name -> ClassGraph.simpleName(ClassGraph.fileOf(type)) + " uses " + name)
                .toList();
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

    private static void checkOnlyUses(String user, String... used) {
        classes()
                .that()
                .resideInAPackage(user)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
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
