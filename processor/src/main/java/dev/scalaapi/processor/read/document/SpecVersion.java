package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problems;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions of OpenAPI that differ in more than wording, oldest first. */
public enum SpecVersion {
    SWAGGER_2("2.0"),
    OPENAPI_3_0("3.0"),
    OPENAPI_3_1("3.1"),
    OPENAPI_3_2("3.2");

    private final String number;

    SpecVersion(String number) {
        this.number = number;
    }

    /** The version that a spec is read as; empty, with an error, if the tree is no spec of a supported version. */
    public static Optional<SpecVersion> of(Node root, Problems problems) {
        Node written = root.get("openapi") != null ? root.get("openapi") : root.get("swagger");
        if (written == null) {
            problems.error(
                    root.location(), "this is no OpenAPI spec: it has neither \"openapi\" nor \"swagger\" at the top");
            return Optional.empty();
        }
        String text = Nodes.textOf(written);
        if (root.get("openapi") == null && text.matches("2(\\.0)*")) {
            return Optional.of(SWAGGER_2);
        }
        Matcher three = Pattern.compile("3(?:\\.(\\d{1,4})(?:\\..*)?)?").matcher(text);
        if (root.get("openapi") == null || !three.matches()) {
            problems.error(
                    written.location(),
                    "version " + written.toJson()
                            + " is not supported; use swagger: \"2.0\", or openapi: 3.0.x, 3.1.x or 3.2.x");
            return Optional.empty();
        }
        int minor = three.group(1) == null ? 0 : Integer.parseInt(three.group(1));
        if (minor > 2) {
            problems.warning(written.location(), "version " + text + " is newer than 3.2, and is read as 3.2");
        }
        return Optional.of(minor == 0 ? OPENAPI_3_0 : minor == 1 ? OPENAPI_3_1 : OPENAPI_3_2);
    }

    public boolean isAtLeast(SpecVersion other) {
        return compareTo(other) >= 0;
    }

    public Map<String, Node> securitySchemesOf(Node root) {
        Node components = root.get("components");
        return components != null && this != SWAGGER_2
                ? Nodes.members(components, "securitySchemes")
                : Nodes.members(root, "securityDefinitions");
    }

    /** Such as "3.1". */
    public String number() {
        return number;
    }
}
