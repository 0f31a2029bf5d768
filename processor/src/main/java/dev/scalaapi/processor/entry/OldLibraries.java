package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Reports a library of the runtime that the project has in a version that is too old, and would fail on the first call.
 * Versions are told by their classes. A library that the compiler cannot see, as in a module, is taken to be right.
 */
final class OldLibraries {
    private static final String JSONITER = "com.github.plokhotnyuk.jsoniter_scala.core.";
    private static final String BESIDE_SPARK = " Spark 3 needs json4s 3: there, generate the API in a module without"
            + " Spark, and relocate org.json4s in your shaded jar. Spark 4 has json4s 4.";

    private OldLibraries() {}

    static void check(Elements elements, Problems problems) {
        Set<String> config = membersOf(elements, JSONITER + "ReaderConfig");
        if (!config.isEmpty() && !config.contains("withMaxCharBufSize")) {
            problems.error(
                    Location.NONE,
                    "the jsoniter-scala-core on the class path is too old for the scalaapi runtime. Use 2.17.4 or later.");
        }
        if (elements.getTypeElement("org.json4s.JsonAST") != null
                && elements.getTypeElement("org.json4s.JValue") == null) {
            problems.error(
                    Location.NONE,
                    "the json4s-ast on the class path is too old for the scalaapi runtime. Use 4.0.0 or later for all of"
                            + " json4s." + BESIDE_SPARK);
        } else if (membersOf(elements, "org.json4s.package$").contains("JNull")) {
            // Our json4s-ast has won, so what fails is the project's own use of json4s, if it has any.
            problems.warning(
                    Location.NONE,
                    "the class path has json4s-core 3, which fails beside the json4s-ast 4 of the scalaapi runtime. Use"
                            + " 4.0.0 or later for all of json4s." + BESIDE_SPARK);
        }
    }

    private static Set<String> membersOf(Elements elements, String className) {
        Set<String> names = new HashSet<>();
        TypeElement type = elements.getTypeElement(className);
        if (type != null) {
            type.getEnclosedElements()
                    .forEach(member -> names.add(member.getSimpleName().toString()));
        }
        return names;
    }
}
