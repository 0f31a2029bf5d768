package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Pointer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The objects that the OpenAPI specification defines. */
enum ObjectKind {
    ROOT("a spec", ""),
    INFO("the info", ""),
    CONTACT("a contact", ""),
    LICENSE("a license", ""),
    SERVER("a server", ""),
    SERVER_VARIABLE("a server variable", ""),
    COMPONENTS("the components", ""),
    PATH_ITEM("a path", "pathItems"),
    OPERATION("an operation", ""),
    EXTERNAL_DOCS("external docs", ""),
    PARAMETER("a parameter", "parameters"),
    REQUEST_BODY("a request body", "requestBodies"),
    MEDIA_TYPE("a media type", "mediaTypes"),
    ENCODING("an encoding", ""),
    RESPONSE("a response", "responses"),
    CALLBACK("a callback", "callbacks"),
    EXAMPLE("an example", "examples"),
    LINK("a link", "links"),
    HEADER("a header", "headers"),
    TAG("a tag", ""),
    SCHEMA("a schema", "schemas"),
    DISCRIMINATOR("a discriminator", ""),
    XML("an xml object", ""),
    SECURITY_SCHEME("a security scheme", "securitySchemes"),
    OAUTH_FLOWS("the flows", ""),
    OAUTH_FLOW("a flow", "");

    private final String noun;
    private final String section;

    ObjectKind(String noun, String section) {
        this.noun = noun;
        this.section = section;
    }

    String noun() {
        return noun;
    }

    /** Where under {@code components} such objects stand; empty if nowhere. */
    String section() {
        return section;
    }

    /** Whether the reader follows a {@code $ref} in the place of such an object. */
    boolean mayBeReference() {
        return !section.isEmpty() || this == OPERATION;
    }

    /** What stands at this place, if it is that of a component. */
    static Optional<ObjectKind> ofComponentAt(Pointer pointer) {
        List<String> tokens = pointer.tokens();
        if (tokens.size() == 2 && tokens.get(0).equals("definitions")) {
            return Optional.of(SCHEMA);
        }
        return tokens.size() == 3 && tokens.get(0).equals("components")
                ? Stream.of(values())
                        .filter(kind -> kind.section.equals(tokens.get(1)))
                        .findFirst()
                : Optional.empty();
    }
}
